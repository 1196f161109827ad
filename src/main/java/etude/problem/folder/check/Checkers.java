package etude.problem.folder.check;

import etude.problem.folder.files.PackageFiles;
import etude.text.BadInput;
import etude.text.Message;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;

/**
 * Where a layout gets its checkers.
 *
 * @param cache the folder in which they are built
 * @param chosen the user's choice, which replaces the package's own
 * @param notes what the user should know about them; a check adds to these, from any thread
 */
public record Checkers(Path cache, Optional<OutputChecker> chosen, Set<Message> notes) {
    public Checkers(Path cache, Optional<OutputChecker> chosen) {
        this(cache, chosen, new CopyOnWriteArraySet<>());
    }

    /** The package's own checker is not even looked for if it is replaced, since it may be broken. */
    public OutputChecker chosenOr(Supplier<OutputChecker> own) {
        return chosen.orElseGet(own);
    }

    public OutputChecker testlib(CheckerSource source) {
        return new TestlibChecker(new CheckerBuild(source, cache), notes::add);
    }

    /** A fault of the package that {@code --checker} gets round. */
    public static BadInput fault(String key, Path file, Object... details) {
        return fault(PackageFiles.about(key, file, details));
    }

    static BadInput fault(Message reason) {
        return new BadInput(reason.and(Message.of("folder.try-checker")));
    }
}
