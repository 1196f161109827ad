package etude.problem;

import etude.problem.idea.WrongIdea;
import etude.text.BadInput;
import etude.text.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What judging needs of a problem: its tests, its limits, and a checker for each input. Whatever else a
 * problem can do is a further ability, such as {@link InputGenerator}.
 */
public interface Problem {
    /** The name in commands and saved progress. */
    String id();

    int timeLimitMillis();

    /**
     * Called when a run has used up its time. A problem whose limit follows from the jury's solutions works it out now,
     * so {@link #timeLimitMillis} may grow.
     *
     * @param longestMillis times the program at a path on every test; empty if it does not compile or finish
     */
    default void settleTimeLimit(Function<Path, OptionalInt> longestMillis) {}

    /** The heap that a program may use. */
    default int memoryMegabytes() {
        return 256;
    }

    /** The files that a program may use in place of its standard streams. */
    default String inputFile() {
        return "input.txt";
    }

    default String outputFile() {
        return "output.txt";
    }

    List<Group> groups();

    /** Whether it has no points of its own, and is one group only because {@code --points-per-test} was not given. */
    default boolean isAllOrNothingByDefault() {
        return false;
    }

    /** From small to large. Each is made when it is needed, as the large ones would fill the heap. */
    List<? extends Supplier<? extends TestInput>> hiddenTests();

    /** The inputs that the statement shows. */
    List<? extends TestInput> samples();

    /** The sample with this number, from 1. */
    default TestInput sample(int number) {
        if (number < 1 || number > samples().size()) {
            throw new BadInput("problem.no-sample", number, samples().size());
        }
        return samples().get(number - 1);
    }

    /** The first sample, or the smallest test if there is none. */
    default TestInput firstInput() {
        return samples().isEmpty() ? hiddenTests().get(0).get() : sample(1);
    }

    /** A test with this input, if the problem knows its answer. */
    default Optional<TestInput> testWith(String text) {
        return TestInput.withText(text, hiddenTests().stream().map(Supplier::get));
    }

    /** What was assumed about it, such as a time limit that it does not give. Judging may add to these. */
    default List<Message> notes() {
        return List.of();
    }

    /** The wrong solutions that the problem itself holds; those of a taught problem are in its lessons. */
    default List<WrongIdea> wrongIdeas() {
        return List.of();
    }

    /** The task of solving it whole. */
    Task program();

    default Optional<ModelSolver> model() {
        return Optional.empty();
    }

    /** The source of a whole program that solves it, where the problem itself holds one. */
    default Optional<String> solutionSource() {
        return Optional.empty();
    }

    /** What Accepted does not promise here, such as sizes that no test reaches. */
    default List<Message> caveats() {
        return List.of();
    }

    default Optional<InputGenerator> generator() {
        return Optional.empty();
    }
}
