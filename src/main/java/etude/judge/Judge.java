package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.ExportResult;
import etude.engine.compile.Submission;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/** Judges the learner's code. Answers are checked here, in the console's JVM, so printing "Accepted" earns nothing. */
public final class Judge implements AutoCloseable {
    private final Engine engine;

    /** Told from any thread how many of the tests are done. */
    public interface ProgressListener {
        ProgressListener NONE = (done, total) -> {};

        void show(int done, int total);
    }

    /** On two cores, where there are two. */
    public Judge() {
        this(Math.min(2, Runtime.getRuntime().availableProcessors()));
    }

    /** With one worker or two. */
    public Judge(int workers) {
        this(new Engine(workers));
    }

    public Judge(Engine engine) {
        this.engine = engine;
    }

    /** For tools that run the learner's code in ways of their own, between checks. */
    public Engine engine() {
        return engine;
    }

    public void sweep() {
        engine.sweep();
    }

    /** Loads the compiler and starts the workers while the learner reads. */
    public void warmUp() {
        engine.warmUp();
    }

    public Compilation compile(Task task, Submission submission, Cancellation cancellation) {
        return engine.compile(
                submission,
                task instanceof Task.Exercise exercise ? Optional.of(exercise.signature()) : Optional.empty(),
                cancellation);
    }

    public ExportResult export(Submission submission, String className, Cancellation cancellation) {
        return engine.withCompiler(compiler -> compiler.export(submission, className), cancellation);
    }

    /** Runs the code once, under the limits of a hidden test. */
    public JudgedRun run(CompiledSolution solution, TestInput input, Cancellation cancellation) {
        return new FullLengthRun(engine, engine.runners().get(0), cancellation).of(solution, input);
    }

    public ScoreReport check(
            Problem problem, Task task, Submission submission, ProgressListener progress, Cancellation cancellation) {
        return check(problem, task, compile(task, submission, cancellation), progress, cancellation);
    }

    public ScoreReport check(
            Problem problem, Task task, Compilation compilation, ProgressListener progress, Cancellation cancellation) {
        if (compilation instanceof Compilation.Failed failed) {
            return new ScoreReport(
                    Verdict.COMPILE_ERROR,
                    problem.hiddenTests().size(),
                    problem.groups().stream()
                            .map(group -> new ScoreReport.Score(group, false))
                            .toList(),
                    failed.diagnostics(),
                    List.of(),
                    List.of(),
                    Optional.empty());
        }
        HiddenTestRun testRun = new HiddenTestRun(
                engine, new CompiledSolution(problem, task, (Executable) compilation), progress, cancellation);
        engine.share(testRun.testCount(), testRun::take);
        return testRun.report();
    }

    /** The smallest hidden test that the code fails. It is quicker than a check, which goes on for the score. */
    public Optional<ScoreReport.FailedTest> firstFailure(CompiledSolution solution, Cancellation cancellation) {
        List<? extends Supplier<? extends TestInput>> tests = solution.problem().hiddenTests();
        ConcurrentSkipListMap<Integer, ScoreReport.FailedTest> failures = new ConcurrentSkipListMap<>();
        TestTaker taker = new TestTaker(engine, solution, cancellation);
        engine.share(tests.size(), (index, runner) -> {
            JudgedRun run = taker.take(tests.get(index).get(), runner);
            if (!run.passed()) {
                failures.put(index, new ScoreReport.FailedTest(solution, tests.get(index), run));
            }
            return run.passed();
        });
        return failures.values().stream().findFirst();
    }

    @Override
    public void close() {
        engine.close();
    }
}
