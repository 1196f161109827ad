package etude.generated;

import etude.engine.BackgroundThread;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.run.RunInput;
import etude.engine.run.RunResult;
import etude.problem.Group;
import etude.problem.InputGenerator;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.StatedProblem;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.layout.FolderTest;
import etude.problem.folder.layout.Layouts;
import etude.problem.folder.layout.PackageContents;
import etude.problem.folder.statement.StatementFiles;
import etude.problem.idea.IdeaReader;
import etude.problem.idea.WrongIdea;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.Printable;
import etude.text.TextKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a solution and a generator. Its tests are made once, when they are first needed, and are kept in
 * memory. Every fault of its programs is a {@link BadInput}, and never a verdict.
 */
public final class GeneratedProblem implements StatedProblem {
    private static final int USUAL_SECONDS = 3;
    private static final int USUAL_SEEDS = 100;

    /** For a checker that costs a process for each test. */
    private static final int FEW_SEEDS = 6;

    private static final int SAMPLE_SIZE = 4;

    private final Path folder;
    private final FolderOptions options;
    private final Supplier<Cancellation> ctrlC;
    private final List<FileTime> editTimes;
    private final PackageContents files;
    private final StatementFiles statements;
    private final GeneratorSettings settings;
    private final Checkers checkers;
    private final OutputChecker checker;
    private final JuryPrograms programs;
    private final BackgroundThread making = new BackgroundThread("generator");
    private @Nullable Future<ScoredTests> tests;
    private @Nullable GeneratedInput ownSample;

    GeneratedProblem(Path path, FolderOptions options, Path cacheFolder, Supplier<Cancellation> ctrlC) {
        folder = path.toString().isEmpty() ? Path.of(".") : path;
        this.options = options;
        this.ctrlC = ctrlC;
        editTimes = editTimesIn(folder);
        Optional<FolderProgram> javaChecker = PackageFiles.find(folder, "Checker", ".java")
                .filter(file -> options.checker().isEmpty())
                .map(file -> new FolderProgram(file, RunInput.Workplace.USUAL));
        checkers = new Checkers(
                cacheFolder,
                options.checker()
                        .<OutputChecker>map(ComparisonRules::named)
                        .or(() -> javaChecker.map(WorkerChecker::new)));
        files = Layouts.readBesideGenerator(folder, checkers);
        checker = files.tests().isEmpty()
                ? Layouts.checkerIn(folder, checkers)
                : files.tests().get(files.tests().size() - 1).checker();
        statements = StatementFiles.in(folder);
        settings = GeneratorSettings.in(folder, Layouts.hasKattisTests(folder));
        programs = new JuryPrograms(
                folder,
                javaChecker,
                ownLimitMillis().orElse(USUAL_SECONDS * 1000),
                new RunInput.Workplace(memoryMegabytes(), inputFile(), outputFile()));
    }

    private static List<FileTime> editTimesIn(Path folder) {
        List<FileTime> times = new ArrayList<>();
        for (String name :
                List.of(JuryPrograms.SOLUTION, JuryPrograms.GENERATOR, "Checker.java", GeneratorSettings.FILE)) {
            try {
                times.add(Files.getLastModifiedTime(folder.resolve(name)));
            } catch (IOException absent) {
                times.add(FileTime.fromMillis(0));
            }
        }
        return times;
    }

    @Override
    public boolean isOutdated() {
        return !editTimesIn(folder).equals(editTimes);
    }

    private Optional<Integer> ownLimitMillis() {
        return settings.timeLimitMillis().or(files.rules()::timeLimitMillis);
    }

    private synchronized Future<ScoredTests> started() {
        if (tests == null) {
            tests = making.submit(this::makeTests);
        }
        return tests;
    }

    private ScoredTests tests() {
        return BackgroundThread.await(started(), ctrlC.get());
    }

    /** They follow from the folder alone: {@code --time-limit} is for the program that is judged. */
    private ScoredTests makeTests() {
        try {
            programs.compile();
            checker.prepare();
            files.tests().forEach(test -> test.checker().prepare());
            boolean checksQuickly = checker instanceof ComparisonRules || checker instanceof WorkerChecker;
            TestLadder ladder = new TestLadder(
                    this::generate,
                    new SolutionEffort(programs),
                    settings.seeds().orElse(checksQuickly ? USUAL_SEEDS : FEW_SEEDS));
            GeneratedTests generated =
                    settings.groups().isEmpty() ? ladder.asFarAsItGoes() : ladder.upTo(settings.groups());
            if (generated.inputs().stream().allMatch(input -> input.answer().isBlank())) {
                throw programs.solution.fault(Message.of("generated.no-answers"));
            }
            generated.inputs().get(0).requireAnswerPassesChecker();
            files.tests().stream().filter(FolderTest::isSmall).forEach(this::requireAgreement);
            return ScoredTests.of(generated, files, settings, options.pointsPerTest());
        } finally {
            programs.endWorkers();
        }
    }

    /** No program could pass two tests that contradict each other. A brute force need not finish a file's test. */
    private void requireAgreement(FolderTest test) {
        RunResult run = programs.trySolving(test.text(), new SolutionEffort(programs).limits());
        if (run.finished()) {
            test.check(run.answer()).objection().ifPresent(objection -> {
                throw programs.solution.fault(Message.of("generated.disagrees", test.summary(), objection));
            });
        }
    }

    GeneratedTests generatedTests() {
        return tests().generated();
    }

    Executable compiledSolution() {
        return programs.solution.compiled();
    }

    boolean hasStatementElsewhere() {
        return statements.unreadable().isPresent();
    }

    @Override
    public void warmUp() {
        Future<ScoredTests> unused = started();
    }

    @Override
    public void prepare() {
        tests();
    }

    @Override
    public boolean isPrepared() {
        return started().isDone();
    }

    @Override
    public boolean hasTestsAtHand() {
        return false;
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public String id() {
        return PackageFiles.name(folder.toAbsolutePath().normalize());
    }

    @Override
    public String title(Language language) {
        return statements.title(language, files.titles(), id());
    }

    @Override
    public String statement(Language language) {
        return Printable.of(statements.text(language, files.constants()));
    }

    @Override
    public int timeLimitMillis() {
        return options.timeLimitMillis().orElse(programs.timeLimitMillis);
    }

    @Override
    public int memoryMegabytes() {
        return settings.memoryMegabytes()
                .or(files.rules()::memoryMegabytes)
                .orElse(StatedProblem.super.memoryMegabytes());
    }

    @Override
    public String inputFile() {
        return files.rules().inputFile().orElse(StatedProblem.super.inputFile());
    }

    @Override
    public String outputFile() {
        return files.rules().outputFile().orElse(StatedProblem.super.outputFile());
    }

    @Override
    public List<Group> groups() {
        return tests().groups();
    }

    private boolean hasOwnPoints() {
        return !settings.groups().isEmpty() || !files.groups().isEmpty();
    }

    @Override
    public boolean isAllOrNothingByDefault() {
        return !hasOwnPoints() && !options.pointsPerTest();
    }

    @Override
    public List<? extends Supplier<? extends TestInput>> hiddenTests() {
        return tests().all();
    }

    /** Where the folder has none, a small generated input, for which the tests need not be waited for. */
    @Override
    public synchronized List<? extends TestInput> samples() {
        if (!files.samples().isEmpty()) {
            return files.samples();
        }
        if (ownSample == null) {
            int size = Math.min(
                    SAMPLE_SIZE,
                    settings.groups().isEmpty()
                            ? SAMPLE_SIZE
                            : settings.groups().get(0).size());
            programs.compile();
            ownSample = FreshInputs.withTinyNumbers(this::generate, new Random(0), size);
            ownSample.solve();
        }
        return List.of(ownSample);
    }

    private GeneratedInput generate(InputRecipe recipe) {
        return new GeneratedInput(programs, checker, recipe);
    }

    /** The solution answers any input that it can finish. */
    @Override
    public Optional<TestInput> testWith(String text) {
        return TestInput.withText(text, files.tests().stream()).or(() -> {
            String input = text.endsWith("\n") ? text : text + "\n";
            RunResult run = programs.solution.run(input, List.of(), programs.patience(), ctrlC.get());
            return run.finished() ? Optional.of(new SolvedInput(input, run.answer(), checker)) : Optional.empty();
        });
    }

    @Override
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (options.timeLimitMillis().isEmpty() && ownLimitMillis().isEmpty()) {
            notes.add(Message.of("folder.no-time-limit", USUAL_SECONDS));
        }
        options.checker().ifPresent(name -> notes.add(Message.of("folder.checker-chosen", name)));
        if (options.pointsPerTest() && hasOwnPoints()) {
            notes.add(Message.of("folder.own-points"));
        }
        notes.addAll(files.notes());
        notes.addAll(checkers.notes());
        statements.unreadable().ifPresent(file -> notes.add(PackageFiles.about("folder.statement-elsewhere", file)));
        return notes;
    }

    @Override
    public List<Message> caveats() {
        return tests().generated().caveat().stream().toList();
    }

    @Override
    public Optional<String> solutionSource() {
        return Optional.of(TextKind.SOURCE.read(programs.solution.file));
    }

    @Override
    public List<WrongIdea> wrongIdeas() {
        return FolderIdeas.in(folder, IdeaReader.FlawListener.NONE);
    }

    @Override
    public Optional<InputGenerator> generator() {
        return Optional.of(new FreshInputs(this::generate, tests().generated()));
    }

    @Override
    public Task program() {
        return new Task.Program((code, failing) -> Optional.empty());
    }

    @Override
    public void close() {
        making.close();
        programs.close();
    }
}
