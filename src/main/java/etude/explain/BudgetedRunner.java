package etude.explain;

import etude.engine.Cancellation;
import etude.engine.run.SubmissionRunner;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.judge.WorkBudget;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a solution again and again within a budget. */
final class BudgetedRunner {

    private static final int LARGEST_REMEMBERED = 100;

    final CompiledSolution solution;
    private final CompiledSolution restartable;
    private final SubmissionRunner runner;
    private final Cancellation cancellation;
    private final Map<String, JudgedRun> remembered = new HashMap<>();
    private RunSettings limits;
    private WorkBudget budget = new WorkBudget(0);

    BudgetedRunner(CompiledSolution solution, SubmissionRunner runner, Cancellation cancellation) {
        this.solution = solution;
        restartable = solution.restartable();
        this.runner = runner;
        this.cancellation = cancellation;
        limits = solution.fullLimits();
    }

    /** Starts a stage of the work, with a budget and limits of its own. */
    void allow(int millis, RunSettings eachRun) {
        budget = new WorkBudget(millis);
        limits = eachRun;
    }

    /** Small inputs to try: generated ones where the problem has them, and else its tests from the smallest. */
    Stream<TestInput> probes(long seed, int count) {
        Random random = new Random(seed);
        Problem problem = solution.problem();
        return problem.generator()
                .map(generator ->
                        IntStream.range(0, count).<TestInput>mapToObj(round -> generator.probe(random, round)))
                .orElseGet(() -> problem.hiddenTests().stream().limit(count).map(Supplier::get));
    }

    TestInput sample() {
        return solution.problem().firstInput();
    }

    boolean isSpent() {
        return budget.isSpent();
    }

    /** A small input is run only once. */
    JudgedRun trial(TestInput input) {
        if (input.size() > LARGEST_REMEMBERED) {
            return rerun(input);
        }
        JudgedRun trial = remembered.computeIfAbsent(input.text(), text -> run(restartable, input, limits));
        if (trial.run().answer().size() > 1 << 16) {
            remembered.remove(input.text());
        }
        return trial;
    }

    /** In new classes, as a hidden test is run. */
    JudgedRun rerun(TestInput input) {
        return run(solution, input, limits);
    }

    JudgedRun run(CompiledSolution variant, TestInput input, RunSettings runLimits) {
        return charged(variant, runLimits, variant.trial(input, runLimits, runner, cancellation));
    }

    /** Briefly, since a program that is given another format may well spin. */
    JudgedRun run(TestInput input, CompiledSolution.Delivery delivery) {
        RunSettings brief = RunSettings.within(300, 3_000_000);
        return charged(solution, brief, solution.trial(input, delivery, brief, runner, cancellation));
    }

    private JudgedRun charged(CompiledSolution variant, RunSettings runLimits, JudgedRun trial) {
        budget.charge(variant.code(), runLimits, trial);
        return trial;
    }
}
