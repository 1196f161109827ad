package etude.problem.hypercheckers;

import java.util.Arrays;

/**
 * The solver. It sorts the different values, and for each one, taken as the smallest number of a
 * score, finds the window of values that may stand beside it.
 */
final class WindowSolver {
    final int k;
    final int[] values;
    final int[] counts;

    /** The index of the last value in each value's window. */
    private final int[] last;
    /** How many of the values before each index are on two or more cards. */
    private final int[] pairsBefore;

    WindowSolver(Cards cards) {
        k = cards.k();
        int[] sorted = RadixSort.sortedCopy(cards.numbers());
        int[] cardsWith = new int[sorted.length];
        int distinct = 0;
        for (int card : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != card) {
                sorted[distinct++] = card;
            }
            cardsWith[distinct - 1]++;
        }
        values = Arrays.copyOf(sorted, distinct);
        counts = Arrays.copyOf(cardsWith, distinct);

        last = new int[distinct];
        pairsBefore = new int[distinct + 1];
        int right = 0;
        for (int left = 0; left < distinct; left++) {
            while (right + 1 < distinct && values[right + 1] <= limit(left)) {
                right++;
            }
            last[left] = right;
            pairsBefore[left + 1] = pairsBefore[left] + (counts[left] >= 2 ? 1 : 0);
        }
    }

    /** The number of different values. */
    int size() {
        return values.length;
    }

    /** The largest number allowed beside value {@code i}; it reaches 10¹⁸. */
    long limit(int i) {
        return (long) values[i] * k;
    }

    int last(int i) {
        return last[i];
    }

    /** w: the other values in the window. */
    int others(int i) {
        return last[i] - i;
    }

    /** t: those of the other values that are on two or more cards. */
    int pairs(int i) {
        return pairsBefore[last[i] + 1] - pairsBefore[i + 1];
    }

    Scores scores(int i) {
        return Scores.of(counts[i], others(i), pairs(i));
    }

    Scores allScores() {
        return scoresOfFirst(size());
    }

    Scores scoresOfFirst(int count) {
        Scores all = Scores.NONE;
        for (int i = 0; i < Math.min(count, size()); i++) {
            all = all.plus(scores(i));
        }
        return all;
    }

    long total() {
        return allScores().total();
    }
}
