package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The groups of a Kattis package of the type {@code scoring}. Points that are not a sum over groups are not followed. */
final class KattisScoring {
    private static final List<String> LEGACY_MODES = List.of("sum", "avg", "min", "max");

    private final List<FolderTest> tests;
    private final DataFolderSettings folders;
    private final Path secret;
    private final List<GroupPlan> plans = new ArrayList<>();
    private Optional<Path> notFollowed = Optional.empty();

    KattisScoring(Path root, List<FolderTest> tests, DataFolderSettings folders) {
        this.tests = tests;
        this.folders = folders;
        secret = root.resolve("data/secret");
    }

    /** None if the package is to be judged as pass or fail. */
    List<Group> groups(YamlSettings problem, boolean isLegacy, List<Message> notes) {
        Path sample = secret.resolveSibling("sample");
        if (!testsUnder(sample).isEmpty()) {
            plans.add(GroupPlan.of("sample", 0, testsUnder(sample), false, List.of(), problem.file()));
        }
        // Early packages of the 2023 draft kept the legacy keys.
        if (isLegacy || folders.anyHas("grader_flags") || folders.anyHas("accept_score")) {
            addLegacy(secret);
        } else {
            addCurrent();
        }
        if (Stream.of("grading", "scoring")
                .anyMatch(key -> problem.map(key).words("objective").contains("min"))) {
            notFollowed = Optional.of(problem.file());
        }
        notFollowed.ifPresent(file -> notes.add(PackageFiles.about("folder.scoring-ignored", file)));
        return notFollowed.isPresent() ? List.of() : GroupPlan.toGroups(plans, notes);
    }

    private List<FolderTest> testsUnder(Path folder) {
        return tests.stream()
                .filter(test -> test.files().input().startsWith(folder))
                .toList();
    }

    private List<FolderTest> testsDirectlyIn(Path folder) {
        return testsUnder(folder).stream()
                .filter(test -> folder.equals(test.files().input().getParent()))
                .toList();
    }

    private List<Path> subfolders(Path folder) {
        return PackageFiles.entries(folder).values().stream()
                .filter(entry -> Files.isDirectory(entry) && !testsUnder(entry).isEmpty())
                .toList();
    }

    private String id(Path folder) {
        return folder.equals(secret) ? "secret" : PackageFiles.nameWithin(secret, folder);
    }

    private void addCurrent() {
        YamlSettings top = folders.of(secret);
        List<Path> parts = subfolders(secret);
        if (parts.stream().noneMatch(part -> Files.exists(folders.of(part).file()))
                || aggregation(top, "sum").equals("pass-fail")) {
            addCurrent(secret, "sum", OptionalDouble.of(100));
        } else if (aggregation(top, "sum").equals("sum")
                && testsDirectlyIn(secret).isEmpty()) {
            parts.forEach(part -> addCurrent(part, "pass-fail", OptionalDouble.empty()));
        } else {
            notFollowed = Optional.of(top.file());
        }
    }

    private void addCurrent(Path folder, String usualAggregation, OptionalDouble usualPoints) {
        YamlSettings own = folders.of(folder);
        if (own.words("max_score").contains("unbounded") || (!own.has("max_score") && usualPoints.isEmpty())) {
            notFollowed = Optional.of(own.file());
            return;
        }
        List<String> needs = Stream.of(folders.of(secret), own)
                .flatMap(settings -> settings.words("require_pass").stream())
                .map(name -> name.replaceFirst("^secret/", ""))
                .filter(name -> !name.equals("sample")
                        || !testsUnder(secret.resolveSibling(name)).isEmpty())
                .distinct()
                .toList();
        plans.add(GroupPlan.of(
                id(folder),
                own.number("max_score").orElseGet(usualPoints::orElseThrow),
                testsUnder(folder),
                aggregation(own, usualAggregation).equals("sum"),
                needs,
                own.file()));
    }

    private static String aggregation(YamlSettings settings, String usual) {
        String aggregation = settings.text("score_aggregation").orElse(usual);
        if (!Set.of("pass-fail", "sum", "min").contains(aggregation)) {
            throw settings.bad("score_aggregation");
        }
        return aggregation;
    }

    private void addLegacy(Path folder) {
        String mode = inherited("grader_flags", folder).stream()
                .filter(LEGACY_MODES::contains)
                .reduce("sum", (earlier, later) -> later);
        List<Path> parts = subfolders(folder);
        Path file = folders.having("grader_flags", folder).file();
        if (mode.equals("max")
                || (!mode.equals("sum") && !parts.isEmpty())
                || inherited("grading", folder).contains("custom")
                || folders.having("reject_score", folder).number("reject_score").orElse(0) != 0) {
            notFollowed = Optional.of(Files.exists(file) ? file : folder);
            return;
        }
        List<FolderTest> tests = testsDirectlyIn(folder);
        if (!tests.isEmpty()) {
            double each = folders.having("accept_score", folder)
                    .number("accept_score")
                    .orElse(1);
            boolean byTest =
                    !mode.equals("min") && inherited("on_reject", folder).contains("continue");
            plans.add(GroupPlan.of(
                    id(folder), mode.equals("sum") ? each * tests.size() : each, tests, byTest, List.of(), file));
        }
        parts.forEach(this::addLegacy);
    }

    private List<String> inherited(String key, Path folder) {
        return folders.having(key, folder).words(key);
    }
}
