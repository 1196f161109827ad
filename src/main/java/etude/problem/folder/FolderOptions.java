package etude.problem.folder;

import etude.problem.folder.check.ComparisonRules;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user has chosen in place of a folder's own settings.
 *
 * @param checker the name of a standard checker
 * @param pointsPerTest whether every test is worth the same, in a folder that has no points of its own
 */
public record FolderOptions(OptionalInt timeLimitMillis, Optional<String> checker, boolean pointsPerTest) {
    public static final FolderOptions NONE = new FolderOptions(OptionalInt.empty(), Optional.empty(), false);

    public FolderOptions {
        checker.ifPresent(ComparisonRules::named);
    }
}
