package etude.problem.hypercheckers;

import static etude.problem.Randoms.between;
import static etude.problem.Randoms.fill;
import static etude.problem.Randoms.oneOf;
import static etude.problem.Randoms.shuffle;
import static etude.problem.hypercheckers.Cards.MAX_COUNT;
import static etude.problem.hypercheckers.Cards.MAX_VALUE;

import etude.problem.TestRecipe;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Generated inputs: the hidden tests, and probes for the search and the diagnosis. */
final class CardGenerator {
    private CardGenerator() {}

    static List<TestRecipe> hiddenTests() {
        TestRecipe.Book book = new TestRecipe.Book();
        book.add(Cards.of(1, 1, 1, 1));
        book.add(Cards.of(3, 1, 2, 3));
        book.add(Cards.of(1, 1, 2, 3));
        book.add(Cards.of(2, 7, 3, 5));
        book.add(Cards.of(100, 100, 1, 99));
        book.add(Cards.of(1, MAX_VALUE, MAX_VALUE, MAX_VALUE));
        book.add(Cards.of(MAX_VALUE, 1, MAX_VALUE, 2));
        book.add(Cards.of(MAX_VALUE - 1, 1, MAX_VALUE, MAX_VALUE - 1));
        book.add(Cards.of(MAX_VALUE, MAX_VALUE, MAX_VALUE - 1, MAX_VALUE - 2));
        book.add(Cards.of(1 << 16, 1 << 16, (1 << 16) + 1, (1 << 16) + 2));
        book.add(Cards.of(2, 1, 1, 2, 2, 3));
        for (int low = 1; low <= 4; low++) {
            for (int high = low == 1 ? 2 : 1; high <= 4; high++) {
                int lows = low;
                book.add(new Cards(2, fill(low + high, i -> i < lows ? 10 : 20)));
            }
        }
        book.add(CardGenerator::nearEdge, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30);
        book.add(CardGenerator::farFromEdge, 5, 9, 20, 60);
        book.add(CardGenerator::oneWindow, 4, 7, 12, 40);
        book.add(CardGenerator::exactRatio, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 6, 6, 8, 12, 20, 50, 300, 3000);
        book.add((random, n) -> uniform(random, n, between(random, 1, 100), 100), 10, 50, 99, 100, 100);
        book.add((random, n) -> uniform(random, n, between(random, 2, 5), 100), 20, 40, 70, 100, 100);
        book.add((random, n) -> different(random, n, between(random, 2, 9), 100), 5, 20, 60, 100);
        book.add((random, n) -> uniform(random, n, 1, Math.max(1, n / 3)), 6, 12, 30, 100, 1000, MAX_COUNT);
        book.add((random, n) -> repeated(random, n, 1, 100_000), 9, 25, 500, 20_000);
        book.add((random, n) -> different(random, n, 1, 100_000), 10, 5000);
        book.add((random, n) -> repeated(random, n, between(random, 2, 4), MAX_VALUE), 8, 16, 50, 200, 2000, MAX_COUNT);
        book.add((random, n) -> repeated(random, n, between(random, 1, MAX_VALUE), MAX_VALUE), 6, 30, 400, 5000);
        book.add((random, n) -> different(random, n, between(random, 2, 1000), MAX_VALUE), 4, 10, 100, 2000, MAX_COUNT);
        book.add((random, n) -> new Cards(1, filled(n, between(random, 99_000, 100_000))), 4, 256, 65_536, MAX_COUNT);
        // Every value in one window: the largest answer, and the most work for a quadratic method.
        book.add(CardGenerator::allInOneWindow, 7, 1300, 2000, MAX_COUNT);
        book.add((random, n) -> new Cards(20_000, shuffle(random, fill(n, i -> i + 5))), 3000, MAX_COUNT);
        book.add(
                (random, n) -> new Cards(MAX_VALUE, shuffle(random, fill(n, i -> MAX_VALUE - i / 2))),
                10,
                4000,
                MAX_COUNT);
        // Ordered cards, the worst case of a quicksort with a fixed pivot, and reversed ones for an insertion sort.
        book.add((random, n) -> new Cards(2, descending(n, between(random, 1, 9999))), 50, MAX_COUNT);
        return book.smallestFirst();
    }

    static Cards probe(Random random, int round) {
        int n = between(random, 3, round % 4 == 3 ? 12 : 6);
        if (round < 60) {
            return nearEdge(random, n);
        }
        if (round % 20 == 19) {
            return new Cards(oneOf(random, 1, 2, MAX_VALUE), fill(n, i -> MAX_VALUE - random.nextInt(3)));
        }
        return switch (round < 75 ? 0 : round % 3) {
            case 0 -> new Cards(MAX_VALUE, fill(n, i -> between(random, 1, 9)));
            case 1 -> exactRatio(random, n);
            default -> repeated(random, n, oneOf(random, 1, 2, 1000, MAX_VALUE), oneOf(random, 1000, MAX_VALUE));
        };
    }

    /** Small numbers, among which ratios of exactly k and just over it are common. */
    static Cards nearEdge(Random random, int n) {
        return uniform(random, n, between(random, 1, 4), oneOf(random, 3, 4, 7, 13));
    }

    /** Ratios are powers of two and k lies between two of them, so no rounding can move a window. */
    static Cards farFromEdge(Random random, int n) {
        int base = oneOf(random, 10, 12, 70, 1000, 300_000);
        int powers = between(random, 3, 6);
        return new Cards(oneOf(random, 3, 6, 12), fill(n, i -> base << random.nextInt(powers)));
    }

    static Cards oneWindow(Random random, int n) {
        int base = oneOf(random, 20, 50, 1000);
        int values = between(random, 1, 6);
        return new Cards(9, fill(n, i -> base + random.nextInt(values)));
    }

    static Cards allInOneWindow(Random random, int n) {
        return different(random, n, MAX_VALUE, MAX_VALUE);
    }

    /** Large values with a ratio of exactly k, and one past it: too fine for a float. */
    private static Cards exactRatio(Random random, int n) {
        int k = oneOf(random, 2, 3, 7, 49, 1001, 31_607, 999_983, 333_333_331);
        int low = (MAX_VALUE - n) / k - random.nextInt(1 + MAX_VALUE / k / 8);
        int edge = low * k;
        int past = random.nextInt(2);
        return new Cards(k, shuffle(random, fill(n, i -> i == 0 ? low : edge + past + (i % 2 == 0 ? -i / 2 : i / 2))));
    }

    private static Cards uniform(Random random, int n, int k, int max) {
        return new Cards(k, fill(n, i -> between(random, 1, max)));
    }

    private static Cards different(Random random, int n, int k, int max) {
        int gap = max / n;
        return new Cards(k, shuffle(random, fill(n, i -> i * gap + between(random, 1, gap))));
    }

    /** Each value on one to four cards. */
    private static Cards repeated(Random random, int n, int k, int max) {
        int[] numbers = new int[n];
        for (int i = 0; i < n; ) {
            int end = Math.min(n, i + between(random, 1, 4));
            Arrays.fill(numbers, i, end, between(random, 1, max));
            i = end;
        }
        return new Cards(k, shuffle(random, numbers));
    }

    private static int[] filled(int n, int value) {
        return fill(n, i -> value);
    }

    private static int[] descending(int n, int gap) {
        return fill(n, i -> (n - i) * gap);
    }
}
