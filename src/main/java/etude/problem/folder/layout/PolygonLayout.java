package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.folder.check.CheckerSearch;
import etude.problem.folder.check.CheckerSource;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.statement.StatementFiles;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a package by the descriptor that Polygon writes. */
final class PolygonLayout {
    private static final Pattern NUMBER_PLACE = Pattern.compile("%(0[1-9])?d");

    private final Path root;
    private final Path file;
    private final XmlSettings problem;
    private final Checkers checkers;

    PolygonLayout(Path root, XmlSettings problem, Checkers checkers) {
        this.root = root;
        this.problem = problem;
        this.checkers = checkers;
        file = problem.file();
    }

    static boolean fits(XmlSettings problem) {
        return problem.element().getTagName().equals("problem") && !PcmsDescriptor.fits(problem);
    }

    PackageContents read() {
        XmlSettings judging = problem.first("judging").orElseThrow(() -> lacks("judging"));
        if (problem.first("assets/interactor").isPresent()) {
            throw PackageFiles.fault("folder.interactive", file);
        }
        if (judging.numberAttribute("run-count").orElse(1.0) > 1) {
            throw PackageFiles.fault("folder.multi-pass", file);
        }
        Map<String, String> titles = new LinkedHashMap<>();
        problem.all("names/name")
                .forEach(name ->
                        titles.put(StatementFiles.languageCode(name.attribute("language")), name.attribute("value")));
        XmlSettings testset = judging.all("testset").stream()
                .filter(set -> set.attribute("name").equals("tests"))
                .findFirst()
                .or(() -> judging.first("testset"))
                .orElseThrow(() -> lacks("testset"));
        List<Message> notes = new ArrayList<>();
        judging.all("testset").stream()
                .filter(other -> !other.equals(testset))
                .forEach(other ->
                        notes.add(PackageFiles.about("folder.testset-ignored", file, other.attribute("name"))));
        nameAddedCode(notes);
        if (problem.first("assets/scorer").isPresent()) {
            notes.add(PackageFiles.about("folder.setting-unused", file, "scorer"));
        }
        RunRules rules = new RunRules(
                testset.number("time-limit").map(millis -> SettingValues.millis(millis / 1000, file, "time-limit")),
                testset.number("memory-limit")
                        .map(bytes -> SettingValues.megabytes(bytes / (1 << 20), file, "memory-limit")),
                streamFile(judging, "input-file"),
                streamFile(judging, "output-file"));
        List<FolderTest> tests = tests(testset);
        List<Group> groups = GroupPlan.toGroups(plans(testset, tests), notes);
        return new PackageContents(tests, groups, rules, titles, PackageConstants.NONE, notes);
    }

    private BadInput lacks(String element) {
        return PackageFiles.fault("folder.no-setting", file, element);
    }

    private Optional<String> streamFile(XmlSettings judging, String attribute) {
        return SettingValues.streamFile(judging.attribute(attribute), file, attribute);
    }

    /** A resource may be compiled with the solutions in some languages, as a grader is. */
    private void nameAddedCode(List<Message> notes) {
        for (XmlSettings resource : problem.all("files/resources/file")) {
            if (resource.all("assets/asset").stream()
                    .anyMatch(asset -> asset.attribute("name").equals("solution"))) {
                Path added = inPackage(resource.attribute("path"), "file");
                if (resource.attribute("for-types").contains("java")) {
                    throw PackageFiles.fault("folder.added-code", added);
                }
                notes.add(PackageFiles.about("folder.include-ignored", added));
            }
        }
    }

    private List<FolderTest> tests(XmlSettings testset) {
        List<FolderTest> tests = new ArrayList<>();
        OutputChecker checker = checkers.chosenOr(this::checker);
        List<XmlSettings> listed = testset.all("tests/test");
        double count = Math.max(listed.size(), testset.number("test-count").orElse(0.0));
        for (int number = 1; number <= count; number++) {
            Path input = testFile(testset, "input-path-pattern", number);
            Path answer = testFile(testset, "answer-path-pattern", number);
            boolean isSample = number <= listed.size()
                    && listed.get(number - 1).attribute("sample").equals("true");
            tests.add(new FolderTest(new TestFilePair(PackageFiles.name(input), input, answer), isSample, checker));
        }
        return tests;
    }

    private Path testFile(XmlSettings testset, String setting, int number) {
        String pattern = testset.text(setting).orElseThrow(() -> lacks(setting));
        Matcher place = NUMBER_PLACE.matcher(pattern);
        if (!place.find()) {
            throw PackageFiles.fault("folder.bad-value", file, setting, pattern);
        }
        Path path = inPackage(place.replaceFirst(String.format(Locale.ROOT, place.group(), number)), setting);
        if (!Files.exists(path) && !Files.isSymbolicLink(path)) {
            throw PackageFiles.fault("folder.not-generated", path);
        }
        return path;
    }

    private Path inPackage(String name, String setting) {
        Path relative = UserFiles.path(name.replace('\\', '/')).normalize();
        if (name.isEmpty() || relative.getRoot() != null || relative.startsWith("..")) {
            throw PackageFiles.fault("folder.bad-value", file, setting, name);
        }
        return root.resolve(relative);
    }

    private OutputChecker checker() {
        Optional<XmlSettings> declared = problem.first("assets/checker");
        if (declared.isEmpty()) {
            return new CheckerSearch(root).findOrWords(checkers);
        }
        String name = declared.get().attribute("name");
        Optional<ComparisonRules> standard = name.startsWith("std::")
                ? ComparisonRules.standard(name.replaceAll("^std::|\\.cpp$", ""))
                : Optional.empty();
        if (standard.isPresent()) {
            return standard.get();
        }
        List<Path> sources = Stream.of("source", "copy")
                .flatMap(tag -> declared.get().all(tag).stream())
                .map(source -> inPackage(source.attribute("path"), "checker"))
                .toList();
        Path source = sources.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> sources.isEmpty()
                        ? Checkers.fault("folder.no-setting", file, "checker/source")
                        : Checkers.fault("folder.not-a-file", sources.get(0)));
        return checkers.testlib(CheckerSource.ofFile(source, root));
    }

    private List<GroupPlan> plans(XmlSettings testset, List<FolderTest> tests) {
        Map<String, XmlSettings> declared = new HashMap<>();
        Map<String, Map<FolderTest, Double>> pointsByGroup = new LinkedHashMap<>();
        for (XmlSettings group : testset.all("groups/group")) {
            declared.put(group.attribute("name"), group);
            pointsByGroup.put(group.attribute("name"), new HashMap<>());
        }
        List<XmlSettings> listed = testset.all("tests/test");
        for (int i = 0; i < tests.size(); i++) {
            Optional<XmlSettings> test = i < listed.size() ? Optional.of(listed.get(i)) : Optional.empty();
            String group = test.map(entry -> entry.attribute("group"))
                    .filter(name -> !name.isEmpty())
                    .orElse("tests");
            double points =
                    test.flatMap(entry -> entry.numberAttribute("points")).orElse(0.0);
            if (points < 0) {
                throw PackageFiles.fault("folder.bad-points", file, group);
            }
            pointsByGroup.computeIfAbsent(group, name -> new HashMap<>()).put(tests.get(i), points);
        }
        return pointsByGroup.entrySet().stream()
                .map(group -> plan(group.getKey(), group.getValue(), Optional.ofNullable(declared.get(group.getKey()))))
                .toList();
    }

    private GroupPlan plan(String name, Map<FolderTest, Double> points, Optional<XmlSettings> declared) {
        double sum = points.values().stream().mapToDouble(Double::doubleValue).sum();
        double stated =
                declared.flatMap(group -> group.numberAttribute("points")).orElse(0.0);
        boolean isWhole = declared.filter(
                        group -> group.attribute("points-policy").equals("complete-group"))
                .isPresent();
        List<String> needs = declared.stream()
                .flatMap(group -> group.all("dependencies/dependency").stream())
                .map(dependency -> dependency.attribute("group"))
                .toList();
        List<FolderTest> tests = List.copyOf(points.keySet());
        if (!isWhole && sum > 0) {
            Map<FolderTest, Double> shares = new HashMap<>(points);
            shares.replaceAll((test, worth) -> worth / sum);
            return new GroupPlan(name, sum, tests, shares, false, needs, file);
        }
        return GroupPlan.of(
                name, stated == 0 || tests.isEmpty() ? sum : stated, tests, !isWhole && stated > 0, needs, file);
    }
}
