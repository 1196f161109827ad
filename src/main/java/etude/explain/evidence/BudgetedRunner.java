package etude.explain.evidence;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.run.SubmissionRunner;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.judge.Verdict;
import etude.judge.WorkBudget;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a solution again and again within a budget. */
public final class BudgetedRunner {

    private static final int LARGEST_REMEMBERED = 2000;
    private static final int LONGEST_REMEMBERED_ANSWER = 1 << 16;

    public final CompiledSolution solution;
    private final CompiledSolution restartable;
    private final Engine engine;
    private final Cancellation cancellation;
    private final Map<String, JudgedRun> remembered = new HashMap<>();
    private RunSettings limits;
    private WorkBudget budget = new WorkBudget(0);

    public BudgetedRunner(CompiledSolution solution, Engine engine, Cancellation cancellation) {
        this.solution = solution;
        restartable = solution.restartable();
        this.engine = engine;
        this.cancellation = cancellation;
        limits = solution.fullLimits();
    }

    /** Starts a stage of the work, with a budget and limits of its own. */
    public void allow(int millis, RunSettings eachRun) {
        budget = new WorkBudget(millis);
        limits = eachRun;
    }

    /** Inputs to try: small generated ones where the problem has them, and else its tests from the smallest. */
    public Stream<TestInput> probes(long seed, int count) {
        Random random = new Random(seed);
        Problem problem = solution.problem();
        return problem.generator()
                .map(generator ->
                        IntStream.range(0, count).<TestInput>mapToObj(round -> generator.probe(random, round)))
                .orElseGet(() -> problem.hiddenTests().stream().limit(count).map(Supplier::get));
    }

    public TestInput sample() {
        return solution.problem().firstInput();
    }

    public boolean isSpent() {
        return budget.isSpent();
    }

    /** A small input is run only once. */
    public JudgedRun trial(TestInput input) {
        if (input.size() > LARGEST_REMEMBERED) {
            return rerun(input);
        }
        JudgedRun trial = remembered.computeIfAbsent(input.text(), text -> run(restartable, input, limits));
        if (trial.run().answer().size() > LONGEST_REMEMBERED_ANSWER) {
            remembered.remove(input.text());
        }
        return trial;
    }

    /** The same code, with the input turned into arguments by another task. */
    JudgedRun trialOf(Task other, TestInput input) {
        return run(new CompiledSolution(solution.problem(), other, restartable.code()), input, Investigation.BRIEFLY);
    }

    /** In new classes, as a hidden test is run. */
    public JudgedRun rerun(TestInput input) {
        return run(solution, input, limits);
    }

    /** A JVM has a stack trace for only its first four OutOfMemoryErrors, so a new worker may be needed to learn the line. */
    public JudgedRun withItsLine(JudgedRun trial) {
        RunUsage usage = trial.run().usage();
        boolean failedAtOnce = !usage.equals(RunUsage.UNKNOWN) && usage.steps() < Investigation.BRIEFLY.steps();
        if (trial.verdict() != Verdict.MEMORY_LIMIT
                || !failedAtOnce
                || !trial.run().failure().frames().isEmpty()) {
            return trial;
        }
        runner().discard();
        JudgedRun again = rerun(trial.input());
        return again.verdict() == trial.verdict() ? again : trial;
    }

    public JudgedRun run(CompiledSolution variant, TestInput input, RunSettings runLimits) {
        return charged(variant, runLimits, variant.trial(input, runLimits, runner(), cancellation));
    }

    /** Briefly, since a program that is given another format may well spin. */
    public JudgedRun run(TestInput input, CompiledSolution.Delivery delivery) {
        RunSettings brief = RunSettings.within(300, 3_000_000);
        return charged(solution, brief, solution.trial(input, delivery, brief, runner(), cancellation));
    }

    <T> T withCompiler(Function<SubmissionCompiler, T> work) {
        return engine.withCompiler(work, cancellation);
    }

    private SubmissionRunner runner() {
        return engine.runners().get(0);
    }

    private JudgedRun charged(CompiledSolution variant, RunSettings runLimits, JudgedRun trial) {
        budget.charge(variant.code(), runLimits, trial);
        return trial;
    }
}
