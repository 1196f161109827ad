package etude.generated;

import etude.engine.Cancellation;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import etude.problem.folder.StatedProblem;
import etude.text.BadInput;
import etude.text.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Opens a folder as the kind of problem that it is. */
public final class ProblemFolders {
    private ProblemFolders() {}

    public static boolean isGenerated(Path folder) {
        return Files.isRegularFile(folder.resolve(JuryPrograms.SOLUTION))
                && Files.isRegularFile(folder.resolve(JuryPrograms.GENERATOR));
    }

    /**
     * Reads the settings; it builds and runs nothing.
     *
     * @param cacheFolder where checkers are built
     * @param ctrlC ends any wait for the folder's programs
     */
    public static StatedProblem open(
            Path folder, FolderOptions options, Path cacheFolder, Supplier<Cancellation> ctrlC) {
        if (isGenerated(folder)) {
            return new GeneratedProblem(folder, options, cacheFolder, ctrlC);
        }
        try {
            return FolderProblem.open(folder, options, cacheFolder);
        } catch (BadInput fault) {
            throw missingProgram(folder)
                    .map(advice -> new BadInput(fault.reason().and(advice)))
                    .orElse(fault);
        }
    }

    /** What to add to a folder that has only one of the two programs. */
    public static Optional<Message> missingProgram(Path folder) {
        List<String> missing = Stream.of(JuryPrograms.SOLUTION, JuryPrograms.GENERATOR)
                .filter(name -> !Files.isRegularFile(folder.resolve(name)))
                .toList();
        return missing.size() == 1 ? Optional.of(Message.of("generated.half", missing.get(0))) : Optional.empty();
    }
}
