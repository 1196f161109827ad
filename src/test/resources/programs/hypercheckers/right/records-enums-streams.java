package dev.practice.scores;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

record Pile(long value, long height) {}

/** Counts the scores that the referee can show. */
public final class ScoreBoard {
    private ScoreBoard() {}

    public static void main(final String[] args) throws IOException {
        try (var reader = new BufferedReader(new InputStreamReader(System.in))) {
            long k = Long.parseLong(reader.readLine().split(" ")[1]);
            List<Pile> piles = Arrays.stream(reader.readLine().split(" "))
                    .collect(groupingBy(Long::valueOf, counting()))
                    .entrySet()
                    .stream()
                    .map(entry -> new Pile(entry.getKey(), entry.getValue()))
                    .sorted(Comparator.comparingLong(Pile::value))
                    .toList();
            long[] all = piles.stream().mapToLong(Pile::value).toArray();
            long[] tall = piles.stream().filter(pile -> pile.height() > 1).mapToLong(Pile::value).toArray();
            long total = IntStream.range(0, all.length)
                    .mapToObj(i -> new Window(piles.get(i), above(all, all[i], k), above(tall, all[i], k)))
                    .mapToLong(Window::scores)
                    .sum();
            System.out.println(total);
        }
    }

    private static int above(long[] sorted, long value, long k) {
        return rank(sorted, value * k) - rank(sorted, value);
    }

    private static int rank(long[] sorted, long bound) {
        int at = Arrays.binarySearch(sorted, bound);
        return at >= 0 ? at + 1 : -at - 1;
    }

    record Window(Pile lowest, long others, long tallOthers) {
        long scores() {
            return Arrays.stream(Shape.values()).mapToLong(shape -> shape.orders * choices(shape)).sum();
        }

        long choices(Shape shape) {
            return switch (shape) {
                case AAA -> lowest.height() >= 3 ? 1 : 0;
                case AAB -> lowest.height() >= 2 ? others : 0;
                case ABB -> tallOthers;
                case ABC -> others * (others - 1) / 2;
            };
        }
    }
}

enum Shape {
    AAA(1), AAB(3), ABB(3), ABC(6);

    final int orders;

    Shape(int orders) {
        this.orders = orders;
    }
}
