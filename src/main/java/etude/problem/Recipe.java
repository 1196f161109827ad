package etude.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** How to make a test input. Inputs are made when needed, as the large ones would fill the heap. */
public record Recipe(Shape shape, int size, long seed) {
    /** A family of inputs that exists at every size. */
    public interface Shape {
        Instance make(Random random, int size);
    }

    public Instance make() {
        // Neighbouring seeds give java.util.Random nearly the same first numbers.
        return shape.make(new Random((seed * 0x9E3779B97F4A7C15L) >>> 16), size);
    }

    /** An input of the same family that is not this hidden test. */
    public Instance sibling(int otherSize, int variant) {
        return new Recipe(shape, otherSize, -seed - 1000L * (variant + 1)).make();
    }

    /** Gathers recipes, giving each a fixed seed of its own. */
    public static final class Book {
        private final List<Recipe> recipes = new ArrayList<>();

        public void add(Shape shape, int... sizes) {
            for (int size : sizes) {
                recipes.add(new Recipe(shape, size, recipes.size() + 1));
            }
        }

        public void add(Instance fixed) {
            add((random, size) -> fixed, fixed.size());
        }

        public List<Recipe> smallestFirst() {
            return recipes.stream()
                    .sorted(Comparator.comparingInt(Recipe::size))
                    .toList();
        }
    }
}
