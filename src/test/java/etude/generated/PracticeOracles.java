package etude.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tiny inputs of the practice problems, answered by trying everything that the statement allows. */
final class PracticeOracles {
    private PracticeOracles() {}

    /** {@code answer} is the first number of a right output. */
    record Solved(String input, long answer) {}

    static Solved of(String name, Random random) {
        int n = 1 + random.nextInt(5);
        return switch (name) {
            case "canoe" -> canoe(numbers(random, n + 2, 1, 9), 1 + random.nextInt(18));
            case "market" -> market(numbers(random, n + 2, 1, 9), 1 + random.nextInt(25));
            case "bakery" -> bakery(numbers(random, n + 2, -3, 3), random.nextInt(5) - 2);
            case "garden" -> garden(random, n);
            case "bridges" -> bridges(numbers(random, n, 1, 9), numbers(random, n, 1, 9));
            case "scooters" -> scooters(numbers(random, Math.min(n, 4), 1, 4), 1 + random.nextInt(4));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int[] numbers(Random random, int count, int least, int most) {
        return random.ints(count, least, most + 1).toArray();
    }

    private static String withSecond(int[] items, int second) {
        return items.length + " " + second + "\n"
                + IntStream.of(items).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }

    private static String rows(int[]... columns) {
        return IntStream.range(0, columns[0].length)
                .mapToObj(i ->
                        Arrays.stream(columns).map(column -> "" + column[i]).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    private static List<int[]> stretches(int[] items) {
        List<int[]> all = new ArrayList<>();
        for (int from = 0; from < items.length; from++) {
            for (int to = from + 1; to <= items.length; to++) {
                all.add(Arrays.copyOfRange(items, from, to));
            }
        }
        return all;
    }

    private static Solved canoe(int[] weights, int limit) {
        long crews = IntStream.range(0, 1 << weights.length)
                .filter(crew -> Integer.bitCount(crew) == 2)
                .filter(crew -> IntStream.range(0, weights.length)
                                .map(i -> (crew >> i & 1) * weights[i])
                                .sum()
                        <= limit)
                .count();
        return new Solved(withSecond(weights, limit), crews);
    }

    private static Solved market(int[] prices, int money) {
        return new Solved(
                withSecond(prices, money),
                stretches(prices).stream()
                        .filter(walk -> IntStream.of(walk).sum() <= money)
                        .mapToInt(walk -> walk.length)
                        .max()
                        .orElse(0));
    }

    private static Solved bakery(int[] profits, int plan) {
        return new Solved(
                withSecond(profits, plan),
                stretches(profits).stream()
                        .filter(period -> IntStream.of(period).average().orElseThrow() == plan)
                        .count());
    }

    private static Solved garden(Random random, int n) {
        int[] least = numbers(random, n, 0, 2);
        int[] most =
                IntStream.of(least).map(litres -> litres + random.nextInt(4)).toArray();
        int[] berries = numbers(random, n, 1, 9);
        int water = Math.max(1, IntStream.of(least).sum() + random.nextInt(3 * n));
        return new Solved(n + " " + water + "\n" + rows(least, most, berries), harvest(least, most, berries, 0, water));
    }

    private static long harvest(int[] least, int[] most, int[] berries, int bed, int water) {
        if (bed == least.length) {
            return water < 0 ? Integer.MIN_VALUE : 0;
        }
        return IntStream.rangeClosed(least[bed], most[bed])
                .mapToLong(
                        litres -> (long) litres * berries[bed] + harvest(least, most, berries, bed + 1, water - litres))
                .max()
                .orElseThrow();
    }

    private static Solved bridges(int[] days, int[] costs) {
        return new Solved(days.length + "\n" + rows(days, costs), ferries(days, costs, (1 << days.length) - 1));
    }

    /** While one bridge is mended, every broken one pays for its ferry. */
    private static long ferries(int[] days, int[] costs, int broken) {
        long daily = IntStream.range(0, days.length)
                .map(i -> (broken >> i & 1) * costs[i])
                .sum();
        return IntStream.range(0, days.length)
                .filter(next -> (broken >> next & 1) == 1)
                .mapToLong(next -> daily * days[next] + ferries(days, costs, broken - (1 << next)))
                .min()
                .orElse(0);
    }

    /** Minute by minute, every choice of the scooters that charge. */
    private static Solved scooters(int[] needs, int chargers) {
        Set<List<Integer>> states = Set.of(IntStream.of(needs).boxed().toList());
        int minutes = 0;
        for (; states.stream().noneMatch(left -> left.stream().allMatch(need -> need == 0)); minutes++) {
            Set<List<Integer>> next = new HashSet<>();
            for (List<Integer> left : states) {
                IntStream.range(0, 1 << needs.length)
                        .filter(charging -> Integer.bitCount(charging) <= chargers)
                        .forEach(charging -> next.add(IntStream.range(0, needs.length)
                                .mapToObj(i -> Math.max(0, left.get(i) - (charging >> i & 1)))
                                .toList()));
            }
            states = next;
        }
        return new Solved(withSecond(needs, chargers), minutes);
    }
}
