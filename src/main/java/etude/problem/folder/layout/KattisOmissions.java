package etude.problem.folder.layout;

import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Names what a Kattis package asks for and Étude does not do: by a fault if no verdict would be right, else by a note. */
final class KattisOmissions {
    // Each set holds the keys that are followed, and those that bear on no verdict.
    private static final Set<String> PROBLEM_KEYS = keys("""
            problem_format_version type name uuid version author credits source source_url license rights_owner
            embargo_until keywords limits validation validator_flags output_validator_flags output_validator_args
            grading scoring constants languages allow_file_writing""");
    private static final Set<String> LIMIT_KEYS = keys("""
            time_limit time_multiplier time_multipliers time_resolution time_safety_margin memory compilation_time
            compilation_memory validation_time validation_memory validation_output validation_passes""");
    private static final Set<String> MULTIPLIER_KEYS = keys("ac_to_time_limit time_limit_to_tle");
    private static final Set<String> GRADING_KEYS = keys("objective show_test_data_groups");
    private static final Set<String> TEST_KEYS = keys("""
            args output_validator_flags output_validator_args input_validator_flags input_validator_args
            input_visualizer_args output_visualizer_args full_feedback hint description range""");

    private static final Pattern INI_KEY =
            Pattern.compile("(?m)^\\s*(special_(?:run|compare)\\w*)\\s*=\\h*['\"]?[^'\"\\s]");

    private final Path root;
    private final YamlSettings problem;
    private final List<Message> notes = new ArrayList<>();
    private final Set<String> named = new HashSet<>();

    KattisOmissions(Path root, YamlSettings problem) {
        this.root = root;
        this.problem = problem;
    }

    private static Set<String> keys(String words) {
        return Set.of(words.split("\\s+", -1));
    }

    void refuseOtherKinds() {
        for (String key : List.of("type", "validation")) {
            for (String word : problem.words(key)) {
                switch (word) {
                    case "pass-fail", "scoring", "default", "custom" -> {}
                    case "interactive" -> throw PackageFiles.fault("folder.interactive", problem.file());
                    case "multi-pass" -> throw PackageFiles.fault("folder.multi-pass", problem.file());
                    case "submit-answer" -> throw PackageFiles.fault("folder.submit-answer", problem.file());
                    case "score" -> throw PackageFiles.fault("folder.open-score", problem.file());
                    default -> throw PackageFiles.fault("folder.bad-value", problem.file(), key, word);
                }
            }
        }
        for (String language : List.of("java", "default")) {
            Path included = root.resolve("include").resolve(language);
            if (!PackageFiles.entries(included).isEmpty()) {
                throw PackageFiles.fault("folder.included-code", included);
            }
        }
    }

    /**
     * @param ofTests the settings of the tests and their folders
     * @param scoringKeys the keys among them by which the points were worked out
     */
    List<Message> notes(Collection<YamlSettings> ofTests, Set<String> scoringKeys) {
        String version = problem.text("problem_format_version").orElse("legacy");
        if (!version.matches("legacy(-icpc)?|draft|(2023-07|2025-09)(-draft)?")) {
            notes.add(PackageFiles.about("folder.unknown-version", problem.file(), version));
        }
        List<String> languages = problem.words("languages");
        if (!languages.isEmpty() && !languages.contains("all") && !languages.contains("java")) {
            notes.add(PackageFiles.about("folder.java-not-allowed", problem.file()));
        }
        noteKeysBeyond(PROBLEM_KEYS, problem);
        noteKeysBeyond(LIMIT_KEYS, problem.map("limits"));
        noteKeysBeyond(MULTIPLIER_KEYS, problem.map("limits").map("time_multipliers"));
        List.of("grading", "scoring").stream()
                .filter(problem::isMap)
                .forEach(key -> noteKeysBeyond(GRADING_KEYS, problem.map(key)));
        Set<String> testKeys = new HashSet<>(TEST_KEYS);
        testKeys.addAll(scoringKeys);
        ofTests.forEach(settings -> noteKeysBeyond(testKeys, settings));
        PackageFiles.find(root, "domjudge-problem", ".ini")
                .ifPresent(file -> INI_KEY.matcher(TextKind.DOCUMENT.read(file))
                        .results()
                        .forEach(key -> notes.add(PackageFiles.about("folder.setting-unused", file, key.group(1))
                                .and(Message.of("folder.try-checker")))));
        noteFolder("include", "folder.include-ignored");
        noteFolder("static_validator", "folder.static-validator");
        return notes;
    }

    /** A key is named once, though every group may repeat it. */
    private void noteKeysBeyond(Set<String> known, YamlSettings settings) {
        for (String key : settings.values().keySet()) {
            if (!known.contains(key) && !settings.isBlankOrDefault(key) && named.add(key)) {
                notes.add(PackageFiles.about("folder.setting-unused", settings.file(), key));
            }
        }
    }

    private void noteFolder(String name, String key) {
        if (Files.isDirectory(root.resolve(name))) {
            notes.add(PackageFiles.about(key, root.resolve(name)));
        }
    }
}
