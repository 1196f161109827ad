package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.folder.check.CheckerBuild;
import etude.problem.folder.check.CheckerSource;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.KattisValidator;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.check.ProcessLimits;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** Reads an ICPC or Kattis package, in the legacy version or a later one. */
final class KattisLayout {
    /** The format leaves it to the judge, and its packages expect far more than a Russian jury gives. */
    private static final int USUAL_MEGABYTES = 1024;

    private static final Pattern INI_LIMIT = Pattern.compile("(?m)^\\s*timelimit\\s*=\\s*['\"]?([^'\"\\s]*)");

    private final List<FolderTest> tests = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private final PackageConstants constants;
    private final Path root;
    private final Path data;
    private final YamlSettings problem;
    private final boolean isLegacy;
    private final DataFolderSettings folders;
    private final Checkers checkers;
    private final Map<List<String>, OutputChecker> checkersByFlags = new HashMap<>();

    KattisLayout(Path root, Checkers checkers) {
        this.root = root;
        this.checkers = checkers;
        data = root.resolve("data");
        problem = PackageFiles.find(root, "problem", ".yaml")
                .map(file -> YamlSettings.read(file, PackageConstants.NONE))
                .orElse(new YamlSettings(root, Map.of()));
        isLegacy = problem.text("problem_format_version").orElse("legacy").startsWith("legacy");
        constants = constants(problem.map("constants"));
        folders = new DataFolderSettings(data, constants);
    }

    static boolean fits(Path root) {
        return Files.isDirectory(root.resolve("data/secret"))
                || Files.isDirectory(root.resolve("data/sample"))
                || (PackageFiles.find(root, "problem", ".yaml").isPresent()
                        && PackageFiles.find(root, "problem", ".xml").isEmpty());
    }

    PackageContents read() {
        refuseOtherKinds();
        RunRules rules = rules();
        List<CheckerBuild> validators = checkers.chosen().isPresent() ? List.of() : validators();
        for (String part : List.of("sample", "secret")) {
            PackageFiles.folders(data.resolve(part))
                    .forEach(folder -> readTests(folder, part.equals("sample"), validators));
        }
        if (tests.isEmpty()) {
            throw PackageFiles.fault("folder.no-kattis-tests", data);
        }
        List<Group> groups = problem.words("type").contains("scoring")
                ? new KattisScoring(root, tests, folders).groups(problem, isLegacy, notes)
                : List.of();
        if (Files.isDirectory(root.resolve("include"))) {
            notes.add(PackageFiles.about("folder.include-ignored", root.resolve("include")));
        }
        return new PackageContents(tests, groups, rules, titles(), constants, notes);
    }

    private void refuseOtherKinds() {
        String version = problem.text("problem_format_version").orElse("legacy");
        if (!version.matches("legacy(-icpc)?|draft|(2023-07|2025-09)(-draft)?")) {
            notes.add(PackageFiles.about("folder.unknown-version", problem.file(), version));
        }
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
    }

    private static PackageConstants constants(YamlSettings declared) {
        Map<String, String> values = new HashMap<>();
        for (String name : declared.values().keySet()) {
            if (declared.isMap(name)) {
                YamlSettings variants = declared.map(name);
                variants.values()
                        .keySet()
                        .forEach(variant -> values.put(
                                name + "." + variant, variants.text(variant).orElseThrow()));
                values.put(name, variants.text("value").orElseThrow(() -> declared.bad(name)));
            } else {
                values.put(name, declared.text(name).orElseThrow());
                values.put(name + ".value", declared.text(name).orElseThrow());
            }
        }
        return new PackageConstants(values);
    }

    private Map<String, String> titles() {
        Map<String, String> titles = new LinkedHashMap<>();
        if (problem.isMap("name")) {
            YamlSettings names = problem.map("name");
            names.values()
                    .keySet()
                    .forEach(code -> titles.put(code, names.text(code).orElseThrow()));
        } else {
            problem.text("name").ifPresent(name -> titles.put("en", name));
        }
        return titles;
    }

    private RunRules rules() {
        double megabytes = problem.map("limits").number("memory").orElse(USUAL_MEGABYTES);
        return new RunRules(
                timeLimitMillis(),
                Optional.of(SettingValues.megabytes(megabytes, problem.file(), "memory")),
                Optional.empty(),
                Optional.empty());
    }

    private Optional<Integer> timeLimitMillis() {
        return problem.map("limits")
                .text("time_limit")
                .map(seconds -> millis(seconds, problem.file(), "time_limit"))
                .or(() -> PackageFiles.find(root, ".timelimit", "")
                        .map(file -> millis(TextKind.DOCUMENT.read(file), file, "timelimit")))
                .or(() -> PackageFiles.find(root, "domjudge-problem", ".ini")
                        .flatMap(file -> INI_LIMIT
                                .matcher(TextKind.DOCUMENT.read(file))
                                .results()
                                .findFirst()
                                .map(limit -> millis(limit.group(1), file, "timelimit"))));
    }

    private static int millis(String seconds, Path file, String setting) {
        return SettingValues.millis(SettingValues.number(seconds, file, setting), file, setting);
    }

    private List<CheckerBuild> validators() {
        Path single = root.resolve("output_validator");
        Path several = root.resolve("output_validators");
        boolean isCustom = problem.words("validation").contains("custom");
        Collection<Path> programs = PackageFiles.entries(single).isEmpty()
                ? PackageFiles.entries(several).values().stream()
                        .filter(program -> !Set.of(".md", ".txt").contains(PackageFiles.extension(program))
                                && !PackageFiles.name(program).equals("README"))
                        .toList()
                : List.of(single);
        if (isCustom && programs.isEmpty()) {
            throw PackageFiles.fault("folder.no-validator", problem.file());
        }
        if (isLegacy && !isCustom && !programs.isEmpty() && !programs.contains(single)) {
            notes.add(PackageFiles.about("folder.validator-ignored", several));
            return List.of();
        }
        return programs.stream()
                .map(program -> new CheckerBuild(CheckerSource.ofProgram(program, constants), checkers.cache()))
                .toList();
    }

    private void readTests(Path folder, boolean isSample, List<CheckerBuild> validators) {
        SortedMap<String, Path> entries = PackageFiles.entries(folder);
        entries.forEach((name, file) -> {
            String stem = name.replaceFirst("\\.[^.]*$", "");
            if (name.endsWith(".ans") && !entries.containsKey(stem + ".in")) {
                notes.add(PackageFiles.about("folder.answer-alone", file));
            }
            if (!name.endsWith(".in") || Files.isDirectory(file)) {
                return;
            }
            Path answer = entries.get(stem + ".ans");
            if (answer == null) {
                throw PackageFiles.fault("folder.no-answer", file, stem + ".ans");
            }
            Path ownFile = isLegacy ? null : entries.get(stem + ".yaml");
            YamlSettings own = ownFile == null ? folders.of(folder) : YamlSettings.read(ownFile, constants);
            if (entries.containsKey(stem + ".files")
                    || !setting("args", own, folder).words("args").isEmpty()) {
                throw PackageFiles.fault("folder.extra-input", file);
            }
            String testName = PackageFiles.nameWithin(data, folder) + "/" + stem;
            Path shown = isLegacy ? answer : entries.getOrDefault(stem + ".out", answer);
            tests.add(new FolderTest(
                    new TestFilePair(testName, file, answer, shown),
                    isSample,
                    checkers.chosenOr(() -> checker(own, folder, validators))));
        });
    }

    private YamlSettings setting(String key, YamlSettings own, Path folder) {
        return own.has(key) ? own : folders.having(key, folder);
    }

    private OutputChecker checker(YamlSettings own, Path folder, List<CheckerBuild> validators) {
        List<String> flags = new ArrayList<>(problem.words("validator_flags"));
        Path file = problem.file();
        for (String key : List.of("output_validator_flags", "output_validator_args")) {
            YamlSettings settings = setting(key, own, folder);
            if (settings.has(key)) {
                flags.addAll(settings.isMap(key) ? settings.map(key).words("flags") : settings.words(key));
                file = settings.file();
            }
        }
        Path flagsFile = file;
        return checkersByFlags.computeIfAbsent(
                flags,
                unseen -> validators.isEmpty()
                        ? comparison(flags, flagsFile)
                        : OutputChecker.allOf(validators.stream()
                                .map(build -> new KattisValidator(build, flags, validatorLimits()))
                                .toList()));
    }

    private ComparisonRules comparison(List<String> flags, Path file) {
        // The problem's own flags go first alone, so that a fault in them names the right file.
        ComparisonRules.ofFlags(problem.words("validator_flags"), problem.file());
        return ComparisonRules.ofFlags(flags, file);
    }

    private ProcessLimits validatorLimits() {
        YamlSettings limits = problem.map("limits");
        ProcessLimits usual = ProcessLimits.OF_CHECKER;
        double seconds =
                limits.number("validation_time").orElse((double) usual.time().toSeconds());
        double megabytes = limits.number("validation_output").orElse(usual.outputMegabytes());
        return new ProcessLimits(
                Duration.ofMillis(SettingValues.millis(seconds, problem.file(), "validation_time")),
                SettingValues.megabytes(megabytes, problem.file(), "validation_output"));
    }
}
