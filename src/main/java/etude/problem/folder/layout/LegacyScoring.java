package etude.problem.folder.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the tree of folders that Kattis's legacy default grader walks into a sum over groups, where it is one. */
final class LegacyScoring {
    static final Set<String> KEYS = Set.of("on_reject", "grading", "grader_flags", "accept_score", "reject_score");
    private static final List<String> MODES = List.of("sum", "avg", "min", "max");

    private final DataFolders folders;
    private final List<GroupPlan> plans = new ArrayList<>();
    private Optional<Path> notFollowed = Optional.empty();

    LegacyScoring(DataFolders folders) {
        this.folders = folders;
        Optional<List<String>> needs = Optional.of(List.of());
        if (!folders.testsUnder(folders.sample()).isEmpty()) {
            // A sample would earn the usual 1 point unless told not to, which no author means.
            boolean earns = folders.settings(folders.sample()).has("accept_score")
                    && !flags(folders.data()).contains("ignore_sample");
            Optional<List<String>> afterSamples = add(folders.sample(), needs, earns ? 1 : 0);
            needs = stopsAtFailure(folders.data()) ? afterSamples : needs;
        }
        add(folders.secret(), needs, 1);
        if (hasOwnGrader(folders.data())) {
            giveUp(folders.data());
        }
    }

    KattisScoring.Plans plans() {
        return new KattisScoring.Plans(plans, notFollowed);
    }

    /**
     * Adds the groups in a folder. Both {@code needs} and the result are the groups that must pass whole: for the folder
     * to be run, and for it to be accepted. They are empty where the condition is of another form.
     */
    private Optional<List<String>> add(Path folder, Optional<List<String>> needs, double scale) {
        List<String> flags = flags(folder);
        List<FolderTest> tests = folders.testsDirectlyIn(folder);
        List<Path> parts = folders.parts(folder);
        int results = tests.size() + parts.size();
        String mode =
                results == 1 ? "sum" : flags.stream().filter(MODES::contains).reduce("sum", (earlier, later) -> later);
        boolean stops = stopsAtFailure(folder);
        boolean isSum = parts.isEmpty()
                ? !mode.equals("max")
                : stops ? mode.equals("sum") && tests.isEmpty() : mode.equals("sum") || mode.equals("avg");
        if (scale > 0
                && (!isSum || needs.isEmpty() || hasOwnGrader(folder) || number("reject_score", folder, 0) != 0)) {
            giveUp(folder);
        }
        double partScale = mode.equals("avg") ? scale / results : scale;
        List<Optional<List<String>>> conditions = new ArrayList<>();
        if (!tests.isEmpty()) {
            double points = number("accept_score", folder, 1) * partScale * (mode.equals("min") ? 1 : tests.size());
            plans.add(plan(folder, tests, mode, points, needs.orElse(List.of())));
            conditions.add(Optional.of(List.of(folders.groupId(folder))));
        }
        for (Path part : parts) {
            conditions.add(add(
                    part, stops && !conditions.isEmpty() ? conditions.get(conditions.size() - 1) : needs, partScale));
        }
        if (flags.contains("always_accept")) {
            return needs;
        }
        if (conditions.contains(Optional.<List<String>>empty())
                || (results > 1 && flags.contains("accept_if_any_accepted"))) {
            return Optional.empty();
        }
        return Optional.of(conditions.stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .distinct()
                .toList());
    }

    private GroupPlan plan(Path folder, List<FolderTest> tests, String mode, double points, List<String> needs) {
        String id = folders.groupId(folder);
        Path file = folders.nearestWith("accept_score", folder).file();
        boolean isByTest = !mode.equals("min") && tests.size() > 1 && points > 0;
        if (!isByTest || !stopsAtFailure(folder)) {
            return GroupPlan.of(id, points, tests, isByTest, needs, file);
        }
        // The grader sees only the results up to the first failure, in the order of the names.
        List<FolderTest> ordered = tests.stream()
                .sorted(Comparator.comparing(test -> test.files().name()))
                .toList();
        Map<FolderTest, Double> shares = new HashMap<>();
        for (int passed = 1; passed < ordered.size(); passed++) {
            shares.put(ordered.get(passed), 1 - (double) passed / (mode.equals("avg") ? passed + 1 : ordered.size()));
        }
        return new GroupPlan(id, points, tests, shares, true, needs, file);
    }

    private void giveUp(Path folder) {
        Path file = folders.settings(folder).file();
        notFollowed = notFollowed.or(() -> Optional.of(Files.exists(file) ? file : folder));
    }

    private List<String> flags(Path folder) {
        return folders.nearestWith("grader_flags", folder).words("grader_flags");
    }

    private boolean hasOwnGrader(Path folder) {
        return folders.nearestWith("grading", folder).words("grading").contains("custom");
    }

    private double number(String key, Path folder, double usual) {
        return folders.nearestWith(key, folder).number(key).orElse(usual);
    }

    private boolean stopsAtFailure(Path folder) {
        YamlSettings settings = folders.nearestWith("on_reject", folder);
        return switch (settings.text("on_reject").orElse("break")) {
            case "break" -> true;
            case "continue" -> false;
            default -> throw settings.bad("on_reject");
        };
    }
}
