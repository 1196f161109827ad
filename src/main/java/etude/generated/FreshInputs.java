package etude.generated;

import etude.problem.InputGenerator;
import etude.problem.TestInput;
import etude.text.Message;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Function;

/** New inputs from a folder's generator, at the sizes that its solution has been seen to manage. */
record FreshInputs(Function<InputRecipe, GeneratedInput> generator, GeneratedTests tests) implements InputGenerator {
    private static final int TINY_ROUNDS = 60;
    private static final int ROUNDS_PER_SIZE = 20;
    private static final int ROUNDS_PER_TYPICAL_SIZE = 5;
    private static final int DRAWS = 8;

    @Override
    public int minSize() {
        return 1;
    }

    @Override
    public int maxSize() {
        return tests.largestSize();
    }

    @Override
    public Message describeSize(int size) {
        return Message.of("generated.size", size);
    }

    @Override
    public TestInput random(Random random, int size) {
        return withTinyNumbers(generator, random, size);
    }

    /** No generator says which of its seeds are hard, so this is the longest of the largest tests. */
    @Override
    public Resizable hardest() {
        GeneratedInput longest = tests.inputs().stream()
                .max(Comparator.comparingInt(test -> test.text().length()))
                .orElseThrow();
        return longest.recipe.size() <= maxSize() ? longest : longest.madeFrom(longest.recipe.resized(maxSize()));
    }

    @Override
    public TestInput probe(Random random, int round) {
        int largest = Math.min(3 + round / ROUNDS_PER_SIZE, Math.min(TestLadder.LARGEST_SMALL, maxSize()));
        int size = largest - random.nextInt(Math.min(largest, 3 + largest / 3));
        return round < TINY_ROUNDS
                ? withTinyNumbers(generator, random, size)
                : generator.apply(InputRecipe.any(random, size));
    }

    /** The first probes are too short for some wrong ideas to show, such as passing an item by. */
    @Override
    public TestInput typical(Random random, int round) {
        return withTinyNumbers(generator, random, Math.min(1 + round / ROUNDS_PER_TYPICAL_SIZE, maxSize()));
    }

    /** As far as a few draws find them. */
    static GeneratedInput withTinyNumbers(Function<InputRecipe, GeneratedInput> generator, Random random, int size) {
        GeneratedInput input = generator.apply(InputRecipe.any(random, size));
        for (int i = 1; i < DRAWS && input.isSmall() && input.hasLargeNumbers(); i++) {
            input = generator.apply(InputRecipe.any(random, size));
        }
        return input;
    }
}
