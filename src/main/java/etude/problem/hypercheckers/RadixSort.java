package etude.problem.hypercheckers;

import java.util.Arrays;

/** Sorts the cards of a large test, which is most of the work of answering it. */
final class RadixSort {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private RadixSort() {}

    /** None of the numbers may be negative. */
    static int[] sortedCopy(int[] numbers) {
        int[] sorted = numbers.clone();
        if (sorted.length < DIGITS) {
            Arrays.sort(sorted);
            return sorted;
        }
        for (int shift = 0; shift < Integer.SIZE; shift += DIGIT_BITS) {
            sorted = byDigit(sorted, shift);
        }
        return sorted;
    }

    /** Numbers with the same digit keep their order. */
    private static int[] byDigit(int[] numbers, int shift) {
        int[] next = new int[DIGITS + 1];
        for (int number : numbers) {
            next[((number >> shift) & (DIGITS - 1)) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            next[digit] += next[digit - 1];
        }
        int[] ordered = new int[numbers.length];
        for (int number : numbers) {
            ordered[next[(number >> shift) & (DIGITS - 1)]++] = number;
        }
        return ordered;
    }
}
