package etude.problem;

import etude.text.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What judging needs of a problem: its tests, its limits, and a checker for each input. Whatever else a
 * problem can do is a further ability, such as {@link InputGenerator}.
 */
public interface Problem {
    /** The name in commands and saved progress. */
    String id();

    int timeLimitMillis();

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

    /** The task of solving it whole. */
    Task program();

    default Optional<InputGenerator> generator() {
        return Optional.empty();
    }
}
