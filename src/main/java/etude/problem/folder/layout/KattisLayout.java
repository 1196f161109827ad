package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.folder.check.CheckerBuild;
import etude.problem.folder.check.CheckerSearch;
import etude.problem.folder.check.CheckerSource;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.KattisValidator;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads an ICPC or Kattis package, in the legacy version or a later one. */
final class KattisLayout {
    private static final List<String> FLAG_KEYS = List.of("output_validator_flags", "output_validator_args");

    private final List<Message> notes = new ArrayList<>();
    private final PackageConstants constants;
    private final Path root;
    private final Path data;
    private final YamlSettings problem;
    private final boolean isLegacy;
    private final KattisLimits limits;
    private final DataFolders folders;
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
        limits = new KattisLimits(root, problem.map("limits"), isLegacy);
        constants = constants(problem.map("constants"));
        folders = new DataFolders(data, constants);
    }

    static boolean fits(Path root) {
        return Files.isDirectory(root.resolve("data/secret"))
                || Files.isDirectory(root.resolve("data/sample"))
                || (PackageFiles.find(root, "problem", ".yaml").isPresent()
                        && PackageFiles.find(root, "problem", ".xml").isEmpty());
    }

    PackageContents read() {
        KattisOmissions omissions = new KattisOmissions(root, problem);
        omissions.refuseOtherKinds();
        RunRules rules = limits.ofProgram();
        Optional<OutputChecker> replacement = checkers.chosen().or(this::checkerOfBareTests);
        List<CheckerBuild> validators = replacement.isPresent() ? List.of() : validators();
        for (String part : List.of("sample", "secret")) {
            PackageFiles.folders(data.resolve(part))
                    .forEach(folder -> readTests(
                            folder,
                            part.equals("sample"),
                            own -> replacement.orElseGet(() -> checker(own, folder, validators))));
        }
        List<FolderTest> tests = folders.testsUnder(data);
        if (tests.isEmpty()) {
            throw PackageFiles.fault("folder.no-kattis-tests", data);
        }
        folders.emptyGroups().forEach(folder -> notes.add(PackageFiles.about("folder.group-empty", folder)));
        boolean isScored = problem.words("type").contains("scoring");
        KattisScoring scoring = new KattisScoring(folders, problem, isLegacy);
        List<Group> groups = isScored ? scoring.groups(notes) : List.of();
        // Where judging stops makes no difference to pass or fail.
        notes.addAll(omissions.notes(folders.allSettings(), isScored ? scoring.keys() : Set.of("on_reject")));
        return new PackageContents(tests, groups, rules, titles(), constants, notes);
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

    /** A folder that borrows only the names sample and secret keeps its checker as a jury does. */
    private Optional<OutputChecker> checkerOfBareTests() {
        boolean isBare = problem.file().equals(root) && !Files.exists(root.resolve("output_validator"));
        return isBare ? new CheckerSearch(root).find(checkers) : Optional.empty();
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
            throw Checkers.fault("folder.no-validator", problem.file());
        }
        if (programs.isEmpty()) {
            new CheckerSearch(root)
                    .checkerFile()
                    .ifPresent(file -> notes.add(PackageFiles.about("folder.checker-misplaced", file)));
        }
        if (isLegacy && !isCustom && !programs.isEmpty() && !programs.contains(single)) {
            notes.add(PackageFiles.about("folder.validator-ignored", several));
            return List.of();
        }
        return programs.stream()
                .map(program -> new CheckerBuild(CheckerSource.ofProgram(program, constants), checkers.cache()))
                .toList();
    }

    private void readTests(Path folder, boolean isSample, Function<YamlSettings, OutputChecker> checkerFor) {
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
            YamlSettings own = ownFile == null ? folders.settings(folder) : folders.settingsOfTest(ownFile);
            if (entries.containsKey(stem + ".files")
                    || !setting("args", own, folder).words("args").isEmpty()) {
                throw PackageFiles.fault("folder.extra-input", file);
            }
            String testName = PackageFiles.nameWithin(data, folder) + "/" + stem;
            Path shown = isLegacy ? answer : entries.getOrDefault(stem + ".out", answer);
            folders.add(
                    new FolderTest(new TestFilePair(testName, file, answer, shown), isSample, checkerFor.apply(own)));
        });
    }

    private YamlSettings setting(String key, YamlSettings own, Path folder) {
        return own.has(key) ? own : folders.nearestWith(key, folder);
    }

    private OutputChecker checker(YamlSettings own, Path folder, List<CheckerBuild> validators) {
        List<String> flags = new ArrayList<>(problem.words("validator_flags"));
        Path file = problem.file();
        for (String key : FLAG_KEYS) {
            YamlSettings settings = setting(key, own, folder);
            if (settings.has(key)) {
                flags.addAll(flagsIn(settings, key));
                file = settings.file();
            }
        }
        Path flagsFile = file;
        return checkersByFlags.computeIfAbsent(
                flags,
                unseen -> validators.isEmpty()
                        ? comparison(flags, flagsFile)
                        : OutputChecker.allOf(validators.stream()
                                .map(build -> new KattisValidator(
                                        build, withMisplacedFlags(flags), limits.ofValidator(), checkers.notes()::add))
                                .toList()));
    }

    private static List<String> flagsIn(YamlSettings settings, String key) {
        return settings.isMap(key) ? settings.map(key).words("flags") : settings.words(key);
    }

    /** Many packages give the tests' key in problem.yaml, where the format does not have it. */
    private List<String> withMisplacedFlags(List<String> flags) {
        return Stream.concat(FLAG_KEYS.stream().flatMap(key -> flagsIn(problem, key).stream()), flags.stream())
                .toList();
    }

    private ComparisonRules comparison(List<String> flags, Path file) {
        // The problem's own flags go first alone, so that a fault in them names the right file.
        ComparisonRules.ofFlags(withMisplacedFlags(problem.words("validator_flags")), problem.file());
        ComparisonRules rules = ComparisonRules.ofFlags(withMisplacedFlags(flags), file);
        // Code Jam puts a misplaced tolerance on whole answers too, where it would forgive a count that is off by one.
        return ComparisonRules.ofFlags(flags, file).hasTolerance() ? rules : rules.withExactIntegers();
    }
}
