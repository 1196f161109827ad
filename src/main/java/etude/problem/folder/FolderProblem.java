package etude.problem.folder;

import etude.problem.Group;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.layout.FolderTest;
import etude.problem.folder.layout.Layouts;
import etude.problem.folder.layout.PackageContents;
import etude.problem.folder.statement.StatementFiles;
import etude.text.Language;
import etude.text.Message;
import etude.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A problem read from a folder. Every fault of the package is a {@link etude.text.BadInput}, from {@link #open},
 * {@link #prepare} or a test's {@code check}, and never a verdict.
 */
public final class FolderProblem implements StatedProblem {
    private final Path folder;
    private final String id;
    private final PackageContents contents;
    private final FolderOptions options;
    private final List<Group> groups;
    private final List<Supplier<TestInput>> hiddenTests;
    private final StatementFiles statements;
    private final List<FolderTest> tests;
    private final List<FolderTest> samples;
    private final List<Message> notes = new ArrayList<>();
    private final Checkers checkers;
    private final Optional<Integer> statedMillis;
    private final Optional<AssumedTimeLimit> assumedLimit;

    private FolderProblem(Path folder, PackageContents contents, FolderOptions options, Checkers checkers) {
        this.folder = folder;
        this.checkers = checkers;
        this.options = options;
        this.contents = contents;
        id = PackageFiles.name(folder.toAbsolutePath().normalize());
        statements = StatementFiles.in(folder);
        tests = contents.tests();
        hiddenTests =
                tests.stream().<Supplier<TestInput>>map(test -> () -> test).toList();
        groups = contents.groups().isEmpty()
                ? List.of(Group.ofAll(tests.size(), options.pointsPerTest()))
                : contents.groups();
        statedMillis = options.timeLimitMillis().stream().boxed().findFirst().or(contents.rules()::timeLimitMillis);
        assumedLimit = statedMillis.isPresent()
                ? Optional.empty()
                : Optional.of(new AssumedTimeLimit(contents.rules().limitFormula(), statements.secondsInWords()));
        options.checker().ifPresent(name -> notes.add(Message.of("folder.checker-chosen", name)));
        if (options.pointsPerTest() && !contents.groups().isEmpty()) {
            notes.add(Message.of("folder.own-points"));
        }
        notes.addAll(contents.notes());
        statements.unreadable().ifPresent(file -> notes.add(PackageFiles.about("folder.statement-elsewhere", file)));
        samples = contents.samples().isEmpty()
                ? tests.stream().limit(1).filter(FolderTest::isSmall).toList()
                : contents.samples();
    }

    /**
     * Reads the settings and lists the tests; it builds nothing.
     *
     * @param cacheFolder where checkers are built
     */
    public static FolderProblem open(Path folder, FolderOptions options, Path cacheFolder) {
        // The empty path is the current folder, but has no place among the parents of its files.
        Path root = folder.toString().isEmpty() ? Path.of(".") : folder;
        Checkers checkers = new Checkers(cacheFolder, options.checker().map(ComparisonRules::named));
        PackageContents contents = Layouts.read(root, checkers);
        if (contents.tests().isEmpty()) {
            throw PackageFiles.fault("folder.no-tests", root);
        }
        return new FolderProblem(root, contents, options, checkers);
    }

    /** Builds the package's checker, if it has one, so that a broken one fails before any test is run. */
    @Override
    public void prepare() {
        tests.forEach(test -> test.checker().prepare());
    }

    @Override
    public Optional<Path> acceptedProgram() {
        return PackageFiles.entries(folder.resolve("submissions/accepted")).values().stream()
                .filter(program -> PackageFiles.extension(program).equals(".java"))
                .findFirst();
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public String title(Language language) {
        return statements.title(language, contents.titles(), id);
    }

    @Override
    public String statement(Language language) {
        return Printable.of(statements.text(language, contents.constants()));
    }

    @Override
    public List<Message> notes() {
        return Stream.of(assumedLimit.map(AssumedTimeLimit::notes).orElse(List.of()), notes, checkers.notes())
                .flatMap(Collection::stream)
                .toList();
    }

    @Override
    public List<Message> caveats() {
        return contents.samples().size() == tests.size() ? List.of(Message.of("folder.only-samples")) : List.of();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public int timeLimitMillis() {
        return assumedLimit.map(AssumedTimeLimit::millis).or(() -> statedMillis).orElseThrow();
    }

    @Override
    public void settleTimeLimit(Function<Path, OptionalInt> longestMillis) {
        assumedLimit.ifPresent(limit -> limit.settle(longestMillis));
    }

    @Override
    public int memoryMegabytes() {
        return contents.rules().memoryMegabytes().orElse(StatedProblem.super.memoryMegabytes());
    }

    @Override
    public String inputFile() {
        return contents.rules().inputFile().orElse(StatedProblem.super.inputFile());
    }

    @Override
    public String outputFile() {
        return contents.rules().outputFile().orElse(StatedProblem.super.outputFile());
    }

    @Override
    public List<Group> groups() {
        return groups;
    }

    @Override
    public boolean isAllOrNothingByDefault() {
        return contents.groups().isEmpty() && !options.pointsPerTest();
    }

    @Override
    public List<? extends Supplier<? extends TestInput>> hiddenTests() {
        return hiddenTests;
    }

    /** Where the package marks none, its smallest test, if that is small. */
    @Override
    public List<? extends TestInput> samples() {
        return samples;
    }

    @Override
    public Task program() {
        return new Task.Program((code, failing) -> Optional.empty());
    }
}
