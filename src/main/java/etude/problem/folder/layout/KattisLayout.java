package etude.problem.folder.layout;

import etude.problem.folder.check.CheckerBuild;
import etude.problem.folder.check.CheckerSource;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.KattisValidator;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.check.ProcessLimits;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an ICPC or Kattis package, in the legacy version or a later one. */
final class KattisLayout {
    /** The format leaves it to the judge, and its packages expect far more than a Russian jury gives. */
    private static final int USUAL_MEGABYTES = 1024;

    private static final Pattern INI_LIMIT = Pattern.compile("(?m)^\\s*timelimit\\s*=\\s*['\"]?([^'\"\\s]*)");

    private final PackageContents contents;
    private final Path root;
    private final Path data;
    private final YamlSettings problem;
    private final boolean isLegacy;
    private final DataFolderSettings folders;
    private final Path cache;
    private final Map<List<String>, OutputChecker> checkersByFlags = new HashMap<>();

    KattisLayout(PackageContents contents, Path cache) {
        this.contents = contents;
        this.cache = cache;
        root = contents.root;
        data = root.resolve("data");
        problem = PackageFiles.find(root, "problem", ".yaml")
                .map(file -> YamlSettings.read(file, PackageConstants.NONE))
                .orElse(new YamlSettings(root, Map.of()));
        isLegacy = problem.text("problem_format_version").orElse("legacy").startsWith("legacy");
        contents.constants = constants(problem.map("constants"));
        folders = new DataFolderSettings(data, contents.constants);
    }

    static boolean fits(Path root) {
        return Files.isDirectory(root.resolve("data/secret"))
                || Files.isDirectory(root.resolve("data/sample"))
                || (PackageFiles.find(root, "problem", ".yaml").isPresent()
                        && PackageFiles.find(root, "problem", ".xml").isEmpty());
    }

    void read() {
        refuseOtherKinds();
        readTitles();
        readLimits();
        List<CheckerBuild> validators = validators();
        for (String part : List.of("sample", "secret")) {
            PackageFiles.folders(data.resolve(part))
                    .forEach(folder -> readTests(folder, part.equals("sample"), validators));
        }
        if (contents.tests.isEmpty()) {
            throw PackageFiles.fault("folder.no-kattis-tests", data);
        }
        if (problem.words("type").contains("scoring")) {
            contents.groups = new KattisScoring(contents, folders).groups(problem, isLegacy);
        }
        if (Files.isDirectory(root.resolve("include"))) {
            contents.notes.add(PackageFiles.about("folder.include-ignored", root.resolve("include")));
        }
    }

    private void refuseOtherKinds() {
        String version = problem.text("problem_format_version").orElse("legacy");
        if (!version.matches("legacy(-icpc)?|draft|(2023-07|2025-09)(-draft)?")) {
            contents.notes.add(PackageFiles.about("folder.unknown-version", problem.file(), version));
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

    private void readTitles() {
        if (problem.isMap("name")) {
            YamlSettings names = problem.map("name");
            names.values()
                    .keySet()
                    .forEach(code -> contents.titles.put(code, names.text(code).orElseThrow()));
        } else {
            problem.text("name").ifPresent(name -> contents.titles.put("en", name));
        }
    }

    private void readLimits() {
        YamlSettings limits = problem.map("limits");
        contents.memoryMegabytes = OptionalInt.of(
                PackageContents.megabytes(limits.number("memory").orElse(USUAL_MEGABYTES), problem.file(), "memory"));
        Path plain = root.resolve(".timelimit");
        Path ini = root.resolve("domjudge-problem.ini");
        if (limits.has("time_limit")) {
            setTimeLimit(limits.text("time_limit").orElseThrow(), problem.file(), "time_limit");
        } else if (Files.isRegularFile(plain)) {
            setTimeLimit(TextKind.DOCUMENT.read(plain), plain, "timelimit");
        } else if (Files.isRegularFile(ini)) {
            Matcher limit = INI_LIMIT.matcher(TextKind.DOCUMENT.read(ini));
            if (limit.find()) {
                setTimeLimit(limit.group(1), ini, "timelimit");
            }
        }
    }

    private void setTimeLimit(String seconds, Path file, String setting) {
        contents.timeLimitMillis =
                OptionalInt.of(PackageContents.millis(PackageContents.number(seconds, file, setting), file, setting));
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
            contents.notes.add(PackageFiles.about("folder.validator-ignored", several));
            return List.of();
        }
        return programs.stream()
                .map(program -> new CheckerBuild(CheckerSource.ofProgram(program, contents.constants), cache))
                .toList();
    }

    private void readTests(Path folder, boolean isSample, List<CheckerBuild> validators) {
        SortedMap<String, Path> entries = PackageFiles.entries(folder);
        entries.forEach((name, file) -> {
            String stem = name.replaceFirst("\\.[^.]*$", "");
            if (name.endsWith(".ans") && !entries.containsKey(stem + ".in")) {
                contents.notes.add(PackageFiles.about("folder.answer-alone", file));
            }
            if (!name.endsWith(".in") || Files.isDirectory(file)) {
                return;
            }
            Path answer = entries.get(stem + ".ans");
            if (answer == null) {
                throw PackageFiles.fault("folder.no-answer", file, stem + ".ans");
            }
            Path ownFile = isLegacy ? null : entries.get(stem + ".yaml");
            YamlSettings own = ownFile == null ? folders.of(folder) : YamlSettings.read(ownFile, contents.constants);
            if (entries.containsKey(stem + ".files")
                    || !setting("args", own, folder).words("args").isEmpty()) {
                throw PackageFiles.fault("folder.extra-input", file);
            }
            String testName = PackageFiles.nameWithin(data, folder) + "/" + stem;
            Path shown = isLegacy ? answer : entries.getOrDefault(stem + ".out", answer);
            contents.tests.add(new FolderTest(
                    new TestFilePair(testName, file, answer, shown), isSample, checker(own, folder, validators)));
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
                Duration.ofMillis(PackageContents.millis(seconds, problem.file(), "validation_time")),
                PackageContents.megabytes(megabytes, problem.file(), "validation_output"));
    }
}
