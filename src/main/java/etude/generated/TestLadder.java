package etude.generated;

import etude.engine.SharedWork;
import etude.engine.run.RunResult;
import etude.generated.GeneratedTests.Ceiling;
import etude.generated.GeneratorSettings.SizeGroup;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a folder's tests, size after size: up to the largest that it declares, or else as far as it can go. */
final class TestLadder {
    static final int LARGEST_SMALL = 10;
    static final int LARGEST = 1_000_000;

    /** Close together at first, since an exponential brute force ends somewhere there. */
    static final List<Integer> SIZES = List.of(
            1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 23, 26, 30, 40, 50, 70, 100, 200, 500, 1000, 2000, 5000,
            10_000, 20_000, 50_000, 100_000, 200_000, 500_000, LARGEST);

    /** The seeds at the largest size of all, and at that of each group. */
    private static final int SEEDS_AT_LIMIT = 6;

    private static final int LEAST_SEEDS = 2;
    private static final int LARGEST_REPEATED = 1000;
    private static final int REPEATED_PART = 10;
    private static final int LONGEST_TEXT = 8 << 20;

    private final Function<InputRecipe, GeneratedInput> generator;
    private final SolutionEffort effort;
    private final int smallSeeds;
    private final List<GeneratedInput> tests = new ArrayList<>();
    private final Map<InputRecipe, UUID> digests = new HashMap<>();
    private final Set<String> texts = new HashSet<>();

    TestLadder(Function<InputRecipe, GeneratedInput> generator, SolutionEffort effort, int smallSeeds) {
        this.generator = generator;
        this.effort = effort;
        this.smallSeeds = smallSeeds;
    }

    /** The solution must manage every size of the groups. */
    GeneratedTests upTo(List<SizeGroup> groups) {
        int largest = groups.get(groups.size() - 1).size();
        SortedMap<Integer, Stream<InputRecipe>> bySize = new TreeMap<>();
        // A group's own size has its large tests, so one seed is enough on the way there.
        SIZES.stream()
                .filter(size -> size < largest)
                .forEach(size -> bySize.put(size, onTheWay(size, size <= LARGEST_REPEATED ? LEAST_SEEDS : 1)));
        groups.forEach(group ->
                bySize.put(group.size(), atLimit(group.size(), group.seeds().orElse(SEEDS_AT_LIMIT))));
        List<InputRecipe> recipes =
                bySize.values().stream().flatMap(Function.identity()).toList();
        GeneratedInput[] made = new GeneratedInput[recipes.size()];
        // Each program has a worker, so one thread has the next input made while the other has this one solved.
        SharedWork.share(List.of("first", "second"), made.length, (index, thread) -> {
            made[index] = generator.apply(recipes.get(index));
            made[index].solve();
            return true;
        });
        Stream.of(made)
                .filter(input -> texts.add(input.text()))
                .collect(Collectors.groupingBy(input -> input.recipe.size(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::keep);
        return finish(largest, Ceiling.DECLARED);
    }

    GeneratedTests asFarAsItGoes() {
        int reached = 0;
        Rung last = new Rung(0, 0, Optional.empty());
        for (int size : SIZES) {
            if (size > LARGEST_SMALL && printsTheSame(reached, size) && printsTheSame(reached, LARGEST)) {
                return finishAtGeneratorLimit(reached);
            }
            // This size would take several times as much as the last, and no longer be well inside the limit.
            if (last.mostSteps() > effort.mostSteps() / 4) {
                return finishAt(reached, Ceiling.SOLUTION);
            }
            if (last.longestText() > LONGEST_TEXT) {
                break;
            }
            last = climb(onTheWay(size, LEAST_SEEDS), effort.mostSteps() / 4);
            if (last.defeat().isPresent()) {
                return finishBelow(size, reached, last.defeat().get());
            }
            reached = size;
        }
        return finishAt(reached, Ceiling.OURS);
    }

    /** The row is the size, so that small tests of different sizes are not beginnings of each other. */
    private Stream<InputRecipe> onTheWay(int size, int leastSeeds) {
        int seeds =
                size <= LARGEST_SMALL ? smallSeeds : size <= 100 ? smallSeeds / 5 : size <= 1000 ? smallSeeds / 15 : 0;
        // With only a few seeds, each size asks for other kinds of input than the one before.
        int first = seeds >= SEEDS_AT_LIMIT ? 0 : leastSeeds * SIZES.indexOf(size);
        return IntStream.range(first, first + Math.max(seeds, leastSeeds))
                .mapToObj(index -> InputRecipe.inRow(size, index, size));
    }

    private Stream<InputRecipe> atLimit(int size, int seeds) {
        return IntStream.range(0, Math.max(seeds, size <= LARGEST_SMALL ? smallSeeds : 0))
                .mapToObj(index -> InputRecipe.inRow(size, index, size));
    }

    /** @param defeat the run that the solution could not finish, if there was one */
    private record Rung(long mostSteps, int longestText, Optional<RunResult> defeat) {}

    /** Adds tests of one size, until the solution has spent {@code budget} steps on them. */
    private Rung climb(Stream<InputRecipe> recipes, long budget) {
        List<GeneratedInput> made = new ArrayList<>();
        long spent = 0;
        long mostSteps = 0;
        int longestText = 0;
        Optional<RunResult> defeat = Optional.empty();
        for (InputRecipe recipe : recipes.toList()) {
            if (defeat.isPresent() || (made.size() >= LEAST_SEEDS && (spent > budget || longestText > LONGEST_TEXT))) {
                break;
            }
            GeneratedInput input = generator.apply(recipe);
            if (texts.add(input.text())) {
                RunResult run = effort.solve(input);
                if (run.finished()) {
                    input.setAnswer(run.answer());
                    made.add(input);
                    spent += run.usage().steps();
                    mostSteps = Math.max(mostSteps, run.usage().steps());
                    longestText = Math.max(
                            longestText, input.text().length() + run.answer().size());
                } else {
                    defeat = Optional.of(run);
                }
            }
        }
        keep(made);
        return new Rung(mostSteps, longestText, defeat);
    }

    /** The repeats come after all of a size, or a generator that is seeded by the clock would pass. */
    private void keep(List<GeneratedInput> made) {
        made.stream()
                .limit(Math.max(LEAST_SEEDS, made.size() / REPEATED_PART))
                .filter(input -> input.recipe.size() <= LARGEST_REPEATED)
                .forEach(GeneratedInput::requireRepeatable);
        tests.addAll(made);
    }

    private boolean printsTheSame(int size, int larger) {
        return IntStream.range(0, larger == LARGEST ? LEAST_SEEDS : SEEDS_AT_LIMIT)
                .mapToObj(index -> InputRecipe.inRow(0, index, size))
                .allMatch(recipe -> digestOf(recipe).equals(digestOf(recipe.resized(larger))));
    }

    /** Each is asked for more than once, and a large input is too much to keep. */
    private UUID digestOf(InputRecipe recipe) {
        return digests.computeIfAbsent(
                recipe,
                key -> UUID.nameUUIDFromBytes(generator.apply(key).text().getBytes(StandardCharsets.UTF_8)));
    }

    /** The generator's limit lies between the last two sizes, and most often is the last. */
    private GeneratedTests finishAtGeneratorLimit(int reached) {
        int below = SIZES.get(SIZES.indexOf(reached) - 1);
        int limit = reached;
        for (int size = reached - 1; size > below; size = (below + limit) / 2) {
            if (printsTheSame(size, LARGEST)) {
                limit = size;
            } else {
                below = size;
            }
        }
        // What was made at the last size is as large as the limit allows, and stays a test.
        return finishAt(limit, Ceiling.GENERATOR);
    }

    /** A size that the solution did not manage for every seed is not claimed. */
    private GeneratedTests finishBelow(int size, int reached, RunResult defeat) {
        if (reached == 0) {
            // It is slow on every input, and a few tests are better than none.
            GeneratedInput first = generator.apply(InputRecipe.inRow(size, 0, size));
            tests.removeIf(test -> test.recipe.equals(first.recipe));
            tests.add(first);
            return finish(size, Ceiling.SOLUTION);
        }
        tests.removeIf(test -> test.recipe.size() == size);
        return effort.isStoppedByClock(defeat) ? finish(reached, Ceiling.CLOCK) : finishAt(reached, Ceiling.SOLUTION);
    }

    private GeneratedTests finishAt(int size, Ceiling ceiling) {
        if (size > LARGEST_SMALL) {
            climb(atLimit(size, SEEDS_AT_LIMIT), 2 * effort.mostSteps());
        }
        return finish(size, ceiling);
    }

    private GeneratedTests finish(int size, Ceiling ceiling) {
        // As late as can be, for a generator that is seeded by a coarse clock.
        tests.get(0).requireRepeatable();
        tests.sort(GeneratedInput.SIMPLEST_FIRST);
        return new GeneratedTests(List.copyOf(tests), size, ceiling);
    }
}
