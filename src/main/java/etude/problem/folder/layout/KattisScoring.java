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
    private static final Set<String> KEYS = Set.of("max_score", "score_aggregation", "require_pass");

    private final DataFolders folders;
    private final YamlSettings problem;
    private final boolean isLegacy;
    private final Path secret;
    private final List<GroupPlan> plans = new ArrayList<>();
    private Optional<Path> notFollowed = Optional.empty();

    /** {@code notFollowed} is the file whose settings the groups do not match. */
    record Plans(List<GroupPlan> groups, Optional<Path> notFollowed) {}

    KattisScoring(DataFolders folders, YamlSettings problem, boolean isLegacy) {
        this.folders = folders;
        this.problem = problem;
        // Early packages of the 2023 draft kept the legacy keys.
        this.isLegacy = isLegacy || folders.anyHas("grader_flags") || folders.anyHas("accept_score");
        secret = folders.secret();
    }

    /** The keys in the tests' settings that {@link #groups} follows. */
    Set<String> keys() {
        return isLegacy ? LegacyScoring.KEYS : KEYS;
    }

    /** None if the package is to be judged as pass or fail. */
    List<Group> groups(List<Message> notes) {
        if (folders.testsUnder(secret).isEmpty()) {
            return List.of();
        }
        Plans found = isLegacy ? new LegacyScoring(folders).plans() : currentPlans();
        boolean isLeastBest = Stream.of("grading", "scoring")
                .anyMatch(key -> problem.map(key).words("objective").contains("min"));
        Optional<Path> cause = isLeastBest ? Optional.of(problem.file()) : found.notFollowed();
        cause.ifPresent(file -> notes.add(PackageFiles.about("folder.scoring-ignored", file)));
        return cause.isPresent() ? List.of() : GroupPlan.toGroups(found.groups(), notes);
    }

    private Plans currentPlans() {
        List<FolderTest> samples = folders.testsUnder(folders.sample());
        if (!samples.isEmpty()) {
            plans.add(GroupPlan.of("sample", 0, samples, false, List.of(), problem.file()));
        }
        YamlSettings top = folders.settings(secret);
        List<Path> parts = folders.parts(secret);
        if (parts.stream().noneMatch(part -> Files.exists(folders.settings(part).file()))
                || aggregation(top, "sum").equals("pass-fail")) {
            addGroup(secret, "sum", OptionalDouble.of(100));
        } else if (aggregation(top, "sum").equals("sum")
                && folders.testsDirectlyIn(secret).isEmpty()) {
            parts.forEach(part -> addGroup(part, "pass-fail", OptionalDouble.empty()));
        } else {
            notFollowed = Optional.of(top.file());
        }
        return new Plans(plans, notFollowed);
    }

    private void addGroup(Path folder, String usualAggregation, OptionalDouble usualPoints) {
        YamlSettings own = folders.settings(folder);
        if (own.words("max_score").contains("unbounded") || (!own.has("max_score") && usualPoints.isEmpty())) {
            notFollowed = Optional.of(own.file());
            return;
        }
        List<String> needs = Stream.of(folders.settings(secret), own)
                .flatMap(settings -> settings.words("require_pass").stream())
                .map(name -> name.replaceFirst("^secret/", ""))
                .filter(name -> !name.equals("sample")
                        || !folders.testsUnder(folders.sample()).isEmpty())
                .distinct()
                .toList();
        plans.add(GroupPlan.of(
                folders.groupId(folder),
                own.number("max_score").orElseGet(usualPoints::orElseThrow),
                folders.testsUnder(folder),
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
}
