package etude.problem;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** Random numbers for test inputs. Only methods whose results the JDK fixes for good are used. */
public final class Randoms {
    private Randoms() {}

    /** Both ends are included. */
    public static int between(Random random, int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    public static int oneOf(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    public static int[] fill(int size, IntUnaryOperator element) {
        int[] numbers = new int[size];
        Arrays.setAll(numbers, element);
        return numbers;
    }

    /** Shuffles in place. */
    public static int[] shuffle(Random random, int[] numbers) {
        for (int i = numbers.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int moved = numbers[i];
            numbers[i] = numbers[j];
            numbers[j] = moved;
        }
        return numbers;
    }

    /** The very numbers of {@link Random}, whose recurrence the JDK fixes, without the cost of being safe for threads. */
    static final class Unshared extends Random {
        private static final long MULTIPLIER = 0x5DEECE66DL;
        private static final long MASK = (1L << 48) - 1;

        private long state;

        Unshared(long seed) {
            super(seed);
            state = (seed ^ MULTIPLIER) & MASK;
        }

        @Override
        protected int next(int bits) {
            state = (state * MULTIPLIER + 11) & MASK;
            return (int) (state >>> (48 - bits));
        }
    }
}
