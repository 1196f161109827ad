package etude.generated;

import etude.engine.Cancellation;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import etude.problem.folder.StatedProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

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
        return isGenerated(folder)
                ? new GeneratedProblem(folder, options, cacheFolder, ctrlC)
                : FolderProblem.open(folder, options, cacheFolder);
    }
}
