package etude.problem.folder.check;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where a layout gets its checkers.
 *
 * @param cache the folder in which they are built
 * @param chosen the user's choice, which replaces the package's own
 */
public record Checkers(Path cache, Optional<OutputChecker> chosen) {
    /** The package's own checker is not even looked for if it is replaced, since it may be broken. */
    public OutputChecker chosenOr(Supplier<OutputChecker> own) {
        return chosen.orElseGet(own);
    }
}
