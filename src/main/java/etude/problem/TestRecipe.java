package etude.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** How to make a test input. Inputs are made when needed, as the large ones would fill the heap. */
public record TestRecipe(Family family, int size, long seed) implements Supplier<Instance>, InputGenerator.Resizable {
    /** A family of inputs that exists at every size. */
    public interface Family {
        Instance make(Random random, int size);
    }

    @Override
    public Instance get() {
        // Neighbouring seeds give java.util.Random nearly the same first numbers.
        return family.make(new Randoms.Unshared((seed * 0x9E3779B97F4A7C15L) >>> 16), size);
    }

    @Override
    public Instance sibling(int otherSize, int variant) {
        return new TestRecipe(family, otherSize, -seed - 1000L * (variant + 1)).get();
    }

    /** Collects the hidden tests, giving each a fixed seed of its own. */
    public static final class Book {
        private final List<TestRecipe> recipes = new ArrayList<>();

        public void add(Family family, int... sizes) {
            for (int size : sizes) {
                recipes.add(new TestRecipe(family, size, recipes.size() + 1));
            }
        }

        public void add(Instance fixed) {
            add((random, size) -> fixed, fixed.size());
        }

        public List<TestRecipe> smallestFirst() {
            return recipes.stream()
                    .sorted(Comparator.comparingInt(TestRecipe::size))
                    .toList();
        }
    }
}
