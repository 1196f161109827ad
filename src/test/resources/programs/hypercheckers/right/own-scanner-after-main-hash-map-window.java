package com.example.training.week5;

import java.io.*;
import java.util.*;

public class Game {
    public static void main(String[] args) {
        Scanner scanner = new Scanner(System.in);
        int n = scanner.number();
        int k = scanner.number();
        List<Integer> cards = new ArrayList<>();
        while (cards.size() < n) {
            cards.add(scanner.number());
        }
        Collections.sort(cards);

        Set window = new Set();
        long result = 0;
        int next = 0;
        for (int i = 0; i < n; i++) {
            int smallest = cards.get(i);
            if (i > 0 && cards.get(i - 1).equals(cards.get(i))) {
                continue;
            }
            while (next < n && (double) cards.get(next) / smallest <= k) {
                window.put(cards.get(next++));
            }
            int copies = window.take(smallest);
            long others = window.copies.size();
            result += 3 * others * (others - 1) + 3L * window.repeated;
            result += copies > 1 ? 3 * others : 0;
            result += copies > 2 ? 1 : 0;
        }
        System.out.printf("%d%n", result);
    }
}

class Set {
    final Map<Integer, Integer> copies = new HashMap<>();
    int repeated;

    void put(int value) {
        if (copies.merge(value, 1, Integer::sum) == 2) {
            repeated++;
        }
    }

    int take(int value) {
        int had = copies.remove(value);
        if (had > 1) {
            repeated--;
        }
        return had;
    }
}

class Scanner {
    private final BufferedReader reader;
    private StringTokenizer tokens = new StringTokenizer("");

    Scanner(InputStream stream) {
        reader = new BufferedReader(new InputStreamReader(stream));
    }

    int number() {
        try {
            while (!tokens.hasMoreTokens()) {
                tokens = new StringTokenizer(reader.readLine());
            }
        }
        catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Integer.parseInt(tokens.nextToken());
    }
}
