package etude.problem.folder.layout;

import etude.problem.folder.check.CheckerBuild;
import etude.problem.folder.check.CheckerSource;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.check.TestlibChecker;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.statement.OlympHeader;
import etude.problem.folder.statement.StatementFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a folder without a descriptor: a jury's archive, or bare pairs of inputs and answers. */
final class JuryLayout {
    private static final Pattern TEST_FOLDER = Pattern.compile("(?i)tests?|data|samples?|examples?|secret|тесты");
    private static final Pattern SAMPLE = Pattern.compile("(?i)(^|/)(sample|example)");
    private static final Pattern INPUT = Pattern.compile("(.+)\\.(?:in|dat)|([0-9]+)");
    private static final Pattern WORDED_INPUT = Pattern.compile("in(?:put)?([-_.]?[0-9]*(?:\\.txt)?)");
    private static final Pattern CHECKER = Pattern.compile("(?i)check(er)?\\.(\\w+)");
    private static final List<String> BUILT_LANGUAGES = List.of(".cpp", ".cc", ".cxx", ".c", ".py", ".java");
    private static final List<String> OTHER_LANGUAGES = List.of(".pas", ".dpr", ".exe", ".jar", ".kt", ".cs");

    private final List<FolderTest> tests = new ArrayList<>();
    private final Path root;
    private final OutputChecker checker;

    JuryLayout(Path root, Checkers checkers) {
        this.root = root;
        checker = checkers.chosenOr(() -> checker(root, checkers));
    }

    PackageContents read() {
        PackageFiles.entries(root).forEach((name, file) -> {
            if (name.matches("(?i)interact(or)?\\.\\w+")) {
                throw PackageFiles.fault("folder.interactive", file);
            }
        });
        // Other subfolders are left alone: they may hold solutions, or whole other problems.
        PackageFiles.entries(root).values().stream()
                .filter(entry -> TEST_FOLDER.matcher(PackageFiles.name(entry)).matches())
                .flatMap(entry -> PackageFiles.folders(entry).stream())
                .filter(folder -> !PackageFiles.name(folder).matches("(?i)in(put)?"))
                .forEach(this::readFolder);
        // Beside a folder of tests, a lone input.txt is only somebody's scratch file.
        if (tests.stream().allMatch(FolderTest::isSample)) {
            readFolder(root);
        }
        RunRules rules =
                StatementFiles.in(root).olympHeader().map(JuryLayout::rules).orElse(RunRules.NONE);
        return new PackageContents(tests, List.of(), rules, Map.of(), PackageConstants.NONE, List.of());
    }

    private void readFolder(Path folder) {
        Map<String, Path> entries = byLowerCaseName(folder);
        readPairs(entries, entries);
        for (String ending : List.of("", "put")) {
            Path inputs = entries.get("in" + ending);
            if (inputs != null && Files.isDirectory(inputs)) {
                Path answers = entries.getOrDefault("out" + ending, folder.resolve("out" + ending));
                readPairs(byLowerCaseName(inputs), byLowerCaseName(answers));
            }
        }
    }

    private static Map<String, Path> byLowerCaseName(Path folder) {
        Map<String, Path> entries = new TreeMap<>();
        PackageFiles.entries(folder).forEach((name, file) -> entries.put(name.toLowerCase(Locale.ROOT), file));
        return entries;
    }

    private void readPairs(Map<String, Path> inputs, Map<String, Path> answers) {
        boolean areApart = !inputs.equals(answers);
        inputs.forEach((name, input) -> {
            List<String> candidates = new ArrayList<>(answerNames(name));
            if (areApart) {
                candidates.add(name);
            }
            if (candidates.isEmpty() || Files.isDirectory(input)) {
                return;
            }
            Optional<Path> answer = candidates.stream()
                    .flatMap(candidate -> Stream.ofNullable(answers.get(candidate)))
                    .findFirst();
            if (answer.isEmpty() && name.equals("input.txt") && inputs.size() > 1) {
                return;
            }
            String testName = PackageFiles.nameWithin(root, input).replaceAll("(?i)^tests/|\\.(in|dat|txt)$", "");
            tests.add(new FolderTest(
                    new TestFilePair(
                            testName,
                            input,
                            answer.orElseThrow(() ->
                                    PackageFiles.fault("folder.no-answer", input, String.join(", ", candidates)))),
                    SAMPLE.matcher(testName).find(),
                    checker));
        });
    }

    /** Where the answer to a file may be; nowhere if it is not an input. */
    private static List<String> answerNames(String name) {
        Matcher plain = INPUT.matcher(name);
        if (plain.matches()) {
            String stem = plain.group(plain.group(1) == null ? 2 : 1);
            return List.of(stem + ".ans", stem + ".a", stem + ".out");
        }
        Matcher worded = WORDED_INPUT.matcher(name);
        return worded.matches()
                ? Stream.of("answer", "output", "out")
                        .map(word -> word + worded.group(1))
                        .toList()
                : List.of();
    }

    private static RunRules rules(OlympHeader header) {
        String setting = "\\begin{problem}";
        return new RunRules(
                header.seconds().map(seconds -> SettingValues.millis(seconds, header.file(), setting)),
                header.megabytes().map(amount -> SettingValues.megabytes(amount, header.file(), setting)),
                header.inputFile(),
                header.outputFile());
    }

    /** The checker that the names of the folder's files point to. */
    static OutputChecker checker(Path root, Checkers checkers) {
        List<Path> files = Stream.of(root, root.resolve("files"), root.resolve("src"), root.resolve("tests"))
                .flatMap(folder -> PackageFiles.entries(folder).values().stream())
                .filter(file -> !Files.isDirectory(file))
                .toList();
        // One that cannot be built is still the checker: comparing words instead would reject right answers.
        Optional<Path> own = Stream.concat(BUILT_LANGUAGES.stream(), OTHER_LANGUAGES.stream())
                .flatMap(extension -> files.stream()
                        .filter(file -> CHECKER.matcher(PackageFiles.name(file)).matches()
                                && PackageFiles.extension(file).equals(extension)))
                .findFirst();
        if (own.isPresent()) {
            return new TestlibChecker(new CheckerBuild(CheckerSource.withHeaders(own.get(), root), checkers.cache()));
        }
        return files.stream()
                .map(PackageFiles::name)
                .filter(name -> name.endsWith(".cpp"))
                .flatMap(name -> ComparisonRules.standard(name.replace(".cpp", "")).stream())
                .findFirst()
                .orElse(ComparisonRules.EXACT_WORDS);
    }
}
