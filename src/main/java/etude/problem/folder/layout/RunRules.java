package etude.problem.folder.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How a package wants a program run. What it does not say is empty. */
public record RunRules(
        Optional<Integer> timeLimitMillis,
        Optional<Integer> memoryMegabytes,
        Optional<String> inputFile,
        Optional<String> outputFile,
        Optional<LimitFormula> limitFormula) {
    static final RunRules NONE = new RunRules(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** A time limit that is a multiple of the longest run of some Java solutions, rounded up to a whole step. */
    public record LimitFormula(List<Path> solutions, double multiplier, int stepMillis) {
        public int millisFor(int longestMillis) {
            return (int) (Math.ceil(longestMillis * multiplier / stepMillis) * stepMillis);
        }
    }

    RunRules(
            Optional<Integer> timeLimitMillis,
            Optional<Integer> memoryMegabytes,
            Optional<String> inputFile,
            Optional<String> outputFile) {
        this(timeLimitMillis, memoryMegabytes, inputFile, outputFile, Optional.empty());
    }

    /** These rules, and the others where these are silent. */
    RunRules or(RunRules others) {
        return new RunRules(
                timeLimitMillis.or(others::timeLimitMillis),
                memoryMegabytes.or(others::memoryMegabytes),
                inputFile.or(others::inputFile),
                outputFile.or(others::outputFile),
                limitFormula.or(others::limitFormula));
    }
}
