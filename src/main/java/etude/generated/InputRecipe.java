package etude.generated;

import etude.text.Message;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The two arguments of a generator, which settle one input. */
record InputRecipe(int seed, int size) {
    /** The least number that each of 1 to 10 divides. */
    private static final int CYCLE = 2520;

    private static final int CYCLES = 3900;

    /**
     * One of a row of recipes. Their seeds lie far apart, since {@code java.util.Random} starts alike from
     * neighbouring ones. Yet their remainders count up with {@code index}, so that a generator which chooses
     * the kind of input by {@code seed % 6} is asked for every kind in turn.
     */
    static InputRecipe inRow(long row, int index, int size) {
        int cycles = 1 + new SplittableRandom(row * CYCLE + index).nextInt(CYCLES);
        return new InputRecipe(cycles * CYCLE + index % CYCLE, size);
    }

    static InputRecipe any(Random random, int size) {
        return new InputRecipe(random.nextInt(CYCLES * CYCLE), size);
    }

    InputRecipe resized(int otherSize) {
        return new InputRecipe(seed, otherSize);
    }

    /** Another seed, with the same remainders. */
    InputRecipe sibling(int otherSize, int variant) {
        return inRow(-1L - seed - variant, seed % CYCLE, otherSize);
    }

    List<String> arguments() {
        return List.of(Integer.toString(seed), Integer.toString(size));
    }

    Message describe() {
        return Message.of("generated.input", seed, size);
    }
}
