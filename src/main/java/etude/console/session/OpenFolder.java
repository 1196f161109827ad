package etude.console.session;

import etude.handin.UnpackedZip;
import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import etude.storage.HomeFolder;
import etude.text.BadInput;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A problem folder that is open in place of a lesson.
 *
 * @param id what its cells are saved under
 */
public record OpenFolder(String id, FolderProblem problem, TestInput input) {
    private static final String PREFIX = "folder:";

    static OpenFolder at(Path folder, FolderOptions options, HomeFolder home) {
        try {
            Path real = folder.toRealPath();
            FolderProblem problem = FolderProblem.open(UnpackedZip.problemFolder(real), options, home.checkers());
            return new OpenFolder(PREFIX + UserFiles.name(real), problem, problem.firstInput());
        } catch (IOException e) {
            throw new BadInput("text.cannot-read", UserFiles.name(folder), UserFiles.cause(e));
        }
    }

    /** The folder that an id in saved progress stands for, if it is one's. */
    public static Optional<String> pathIn(String id) {
        return id.startsWith(PREFIX) ? Optional.of(id.substring(PREFIX.length())) : Optional.empty();
    }
}
