package etude.problem.folder.layout;

import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pairs inputs with answers by their names, in a folder that does not list its tests. */
final class JuryTests {
    private static final Pattern TEST_FOLDER =
            Pattern.compile("(?i)tests?|test[-_]?(cases|data)|data|samples?|examples?|secret|тесты");
    private static final List<String> INPUT_FOLDERS = List.of("in", "input", "inputs");
    private static final List<String> ANSWER_FOLDERS =
            List.of("ans", "answer", "answers", "expected", "out", "output", "outputs");
    private static final Pattern SAMPLE = Pattern.compile("(?i)(^|/)(sample|example)|\\.dummy\\.");

    /** What stands before and after the word for "input", as in {@code a.in}, {@code input1.txt} and {@code a.in.1b}. */
    private static final Pattern INPUT =
            Pattern.compile("(|.*[^a-z])(?:in|inp|input|dat|tst|^i(?=\\.))((?:[-_.]?[0-9][-\\w]*)?(?:\\.txt)?)");

    /** What takes that word's place in the answer's name, the likeliest first. */
    private static final List<String> ANSWER_WORDS =
            List.of("ans", "a", "out", "answer", "output", "sol", "ok", "res", "exp", "expected", "o");

    /** Any other name that looks like an input, such as {@code input.txt}, may be somebody's scratch file. */
    private static final Pattern SURELY_INPUT = Pattern.compile(".+\\.(in|dat)|.*[0-9].*");

    private static final Pattern PACKED_TESTS =
            Pattern.compile("(?i)(" + TEST_FOLDER + "|.+\\.in)(\\.(zip|rar|7z|tar|t?gz|xz|bz2))+");

    private static final int MOST_NAMED = 3;

    private final Path root;
    private final OutputChecker checker;
    private final List<FolderTest> tests = new ArrayList<>();
    private final Set<Path> unusedAnswers = new TreeSet<>();
    private final Set<Path> readAlready = new HashSet<>();

    JuryTests(Path root, OutputChecker checker) {
        this.root = root;
        this.checker = checker;
    }

    List<FolderTest> find(List<Message> notes) {
        // Other subfolders are left alone: they may hold solutions, or whole other problems.
        PackageFiles.entries(root).values().stream()
                .filter(entry -> TEST_FOLDER.matcher(PackageFiles.name(entry)).matches())
                .flatMap(entry -> PackageFiles.folders(entry).stream())
                .forEach(this::readFolder);
        // Beside a folder of tests, a lone input.txt is only somebody's scratch file.
        if (tests.stream().allMatch(FolderTest::isSample)) {
            readFolder(root);
        }
        tests.forEach(test -> unusedAnswers.remove(test.files().answer()));
        unusedAnswers.stream()
                .limit(MOST_NAMED)
                .forEach(file -> notes.add(PackageFiles.about("folder.answer-alone", file)));
        Stream.concat(
                        Stream.of(root),
                        tests.stream()
                                .map(test -> test.files().input().resolve("..").normalize()))
                .map(Path::normalize)
                .distinct()
                .flatMap(folder -> PackageFiles.entries(folder).values().stream())
                .filter(this::holdsUnusedTests)
                .limit(MOST_NAMED)
                .forEach(entry -> notes.add(PackageFiles.about("folder.tests-unused", entry)));
        return tests;
    }

    private boolean holdsUnusedTests(Path entry) {
        if (!Files.isDirectory(entry)) {
            Matcher packed = PACKED_TESTS.matcher(PackageFiles.name(entry));
            // An archive often stays beside what was unpacked from it.
            return packed.matches()
                    && !PackageFiles.entries(entry.resolveSibling(".")).containsKey(packed.group(1));
        }
        Set<String> names = Files.isReadable(entry) ? byLowerCaseName(entry).keySet() : Set.of();
        return tests.stream().noneMatch(test -> test.files().input().normalize().startsWith(entry))
                && names.stream()
                        .filter(name -> name.matches(".*[0-9].*"))
                        .anyMatch(name -> answerNames(name).stream().anyMatch(names::contains));
    }

    private void readFolder(Path folder) {
        if (readAlready.contains(folder)) {
            return;
        }
        readPairs(folder, folder);
        Map<String, Path> entries = byLowerCaseName(folder);
        subfolder(entries, INPUT_FOLDERS)
                .ifPresent(inputs -> subfolder(entries, ANSWER_FOLDERS).ifPresent(answers -> {
                    PackageFiles.folders(inputs)
                            .forEach(part -> readPairs(part, answers.resolve(inputs.relativize(part))));
                    Stream.concat(INPUT_FOLDERS.stream(), ANSWER_FOLDERS.stream())
                            .flatMap(name -> Stream.ofNullable(entries.get(name)))
                            .forEach(part -> readAlready.addAll(PackageFiles.folders(part)));
                }));
    }

    private static Optional<Path> subfolder(Map<String, Path> entries, List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(entries.get(name)))
                .filter(Files::isDirectory)
                .findFirst();
    }

    private static Map<String, Path> byLowerCaseName(Path folder) {
        Map<String, Path> entries = new TreeMap<>();
        PackageFiles.entries(folder).forEach((name, file) -> entries.put(name.toLowerCase(Locale.ROOT), file));
        return entries;
    }

    private void readPairs(Path inputFolder, Path answerFolder) {
        boolean areApart = !inputFolder.equals(answerFolder);
        Map<String, Path> inputs = byLowerCaseName(inputFolder);
        Map<String, Path> answers = areApart ? byLowerCaseName(answerFolder) : inputs;
        answers.forEach((name, file) -> {
            if (name.endsWith(".a") || name.endsWith(".ans")) {
                unusedAnswers.add(file);
            }
        });
        inputs.forEach((name, input) -> {
            List<String> candidates = new ArrayList<>(answerNames(name));
            boolean needsAnswer = areApart
                    || (!candidates.isEmpty() && SURELY_INPUT.matcher(name).matches());
            if (areApart) {
                candidates.add(0, name);
                Stream.of("", ".txt").forEach(ending -> candidates.add(name.replaceFirst("\\.[^.]*$", "") + ending));
            }
            // A program "sum" may lie beside its test sum.in.
            if (!inputs.containsKey(name + ".in")) {
                candidates.add(name + ".a");
            }
            Optional<Path> answer = candidates.stream()
                    .flatMap(candidate -> Stream.ofNullable(answers.get(candidate)))
                    .findFirst();
            if (Files.isDirectory(input) || (answer.isEmpty() && !needsAnswer)) {
                return;
            }
            String lookedFor = String.join(
                    ", ", candidates.stream().distinct().limit(MOST_NAMED).toList());
            add(input, answer.orElseThrow(() -> PackageFiles.fault("folder.no-answer", input, lookedFor)));
        });
    }

    private void add(Path input, Path answer) {
        String name = PackageFiles.nameWithin(root, input).replaceAll("(?i)^tests/|\\.(in|dat|txt)$", "");
        tests.add(new FolderTest(
                new TestFilePair(name, input, answer), SAMPLE.matcher(name).find(), checker));
    }

    /** Where the answer to a file may be; nowhere if it is not named as an input. */
    private static List<String> answerNames(String name) {
        Matcher input = INPUT.matcher(name.matches("[0-9]+") ? name + ".in" : name);
        return input.matches()
                ? ANSWER_WORDS.stream()
                        .map(word -> input.group(1) + word + input.group(2))
                        .toList()
                : List.of();
    }
}
