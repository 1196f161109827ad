package etude.problem.folder.layout;

import java.util.Optional;

/** How a package wants a program run. What it does not say is empty. */
public record RunRules(
        Optional<Integer> timeLimitMillis,
        Optional<Integer> memoryMegabytes,
        Optional<String> inputFile,
        Optional<String> outputFile) {
    static final RunRules NONE = new RunRules(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
