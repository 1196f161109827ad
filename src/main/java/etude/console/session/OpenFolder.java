package etude.console.session;

import etude.engine.Cancellation;
import etude.generated.Practice;
import etude.generated.ProblemFolders;
import etude.handin.UnpackedZip;
import etude.lesson.FolderHints;
import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.StatedProblem;
import etude.storage.HomeFolder;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A problem folder or a practice problem that is open in place of a lesson.
 *
 * @param id what its cells are saved under
 */
public record OpenFolder(String id, StatedProblem problem, TestInput input) {
    private static final String PREFIX = "folder:";

    static OpenFolder of(String id, FolderOptions options, HomeFolder home, Supplier<Cancellation> ctrlC) {
        Path folder = pathIn(id)
                .map(UserFiles::path)
                .map(UnpackedZip::problemFolder)
                .or(() -> Practice.folderOf(id))
                .orElseThrow();
        StatedProblem problem = ProblemFolders.open(folder, options, home.checkers(), ctrlC);
        try {
            return new OpenFolder(id, problem, problem.firstInput());
        } catch (RuntimeException unopened) {
            problem.close();
            throw unopened;
        }
    }

    public static String idOf(Path folder) {
        try {
            return PREFIX + UserFiles.name(folder.toRealPath());
        } catch (IOException e) {
            throw new BadInput("text.cannot-read", UserFiles.name(folder), UserFiles.cause(e));
        }
    }

    /** Whether an id in saved progress is that of a folder or a practice problem. */
    public static boolean isId(String id) {
        return id.startsWith(PREFIX)
                || (id.startsWith(Practice.PREFIX) && Practice.ids().contains(id));
    }

    /** The folder that an id in saved progress stands for, if it is one's. */
    public static Optional<String> pathIn(String id) {
        return id.startsWith(PREFIX) ? Optional.of(id.substring(PREFIX.length())) : Optional.empty();
    }

    public boolean isPractice() {
        return id.startsWith(Practice.PREFIX);
    }

    private boolean hasHints() {
        return FolderHints.fileIn(problem.folder(), Language.EN).isPresent();
    }

    /** What may be typed under the statement. */
    public Message footer(boolean solved) {
        if (isPractice()) {
            return Message.of(solved ? "console.footer-solved" : "console.footer-practice");
        }
        return Message.of(hasHints() ? "console.footer-folder-hints" : "console.footer-folder");
    }

    public Message footerAfterCheck(boolean accepted) {
        if (accepted) {
            return Message.of(isPractice() ? "console.footer-practice-solved" : "console.footer-folder-solved");
        }
        return Message.of(hasHints() ? "console.footer-folder-failed-hints" : "console.footer-folder-failed");
    }
}
