package etude.locate;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.run.RunInput;
import etude.engine.run.RunResult;
import etude.engine.run.SubmissionRunner;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.WorkBudget;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What all parts of one search share: the judge, the program as it was handed in, and what may still be spent. */
final class Workbench {
    /** In the units of {@link WorkBudget}, where the shortest run costs 1. */
    private static final int BUDGET = 9000;

    private static final int COMPILATION = 30;
    private static final int CHARACTERS_PER_UNIT = 400;

    /** Each edit is code that the JVM has not yet compiled, so its first steps cost more. */
    private static final int COLD_STEPS_PER_UNIT = 25_000;

    private static final int MOST_COLD_STEPS = 250_000;

    /** Runs are taken in groups, and the budget is asked only between them, so that it never matters which runner is faster. */
    private static final int GROUP = 24;

    /** Work inside the JDK is not counted, so the runs that are long enough to be timed have a limit of their own. */
    private static final int LEAST_TIMED_MILLIS = 40;

    private static final int MOST_TIMED_MILLIS = 8000;

    final Judge judge;
    final Submission submission;
    final CompiledSolution solution;
    final ClearedMethods cleared;
    final Cancellation cancellation;
    final WorkBudget budget = new WorkBudget(BUDGET);
    private final AtomicInteger timedMillis = new AtomicInteger();

    Workbench(
            Judge judge,
            Submission submission,
            CompiledSolution solution,
            ClearedMethods cleared,
            Cancellation cancellation) {
        this.judge = judge;
        this.submission = submission;
        this.solution = solution;
        this.cleared = cleared;
        this.cancellation = cancellation;
    }

    Problem problem() {
        return solution.problem();
    }

    SubmissionRunner runner() {
        return judge.engine().runners().get(0);
    }

    /** Whether the clock has ended the search, so that another machine might have got further. */
    boolean hasRunTooLong() {
        return timedMillis.get() > MOST_TIMED_MILLIS;
    }

    /** Whether more than {@code reserve} of the budget is left. */
    boolean mayGoOn(long reserve) {
        return budget.left() > reserve && !hasRunTooLong();
    }

    /** The results for as many of the first items as the budget allows while more than {@code reserve} is left. */
    <T, R> List<R> shareOut(List<T> items, long reserve, BiFunction<T, SubmissionRunner, R> work) {
        List<R> results = new ArrayList<>();
        for (int from = 0; from < items.size() && (from == 0 || mayGoOn(reserve)); from += GROUP) {
            List<T> group = items.subList(from, Math.min(items.size(), from + GROUP));
            Map<Integer, R> done = Collections.synchronizedMap(new TreeMap<>());
            judge.engine().share(group.size(), (index, runner) -> {
                done.put(index, work.apply(group.get(index), runner));
                return !hasRunTooLong();
            });
            results.addAll(done.values());
        }
        return results;
    }

    RunResult run(Executable code, RunInput input, int size, RunSettings limits, SubmissionRunner runner) {
        RunResult run = runner.run(code, input, limits, cancellation);
        charge(code, size, limits, run);
        return run;
    }

    JudgedRun trial(CompiledSolution variant, TestInput input, RunSettings limits, SubmissionRunner runner) {
        JudgedRun trial = variant.trial(input, limits, runner, cancellation);
        charge(variant.code(), input.size(), limits, trial.run());
        return trial;
    }

    private void charge(Executable code, int size, RunSettings limits, RunResult run) {
        budget.charge(code, size, limits, run);
        budget.charge(Math.min(run.usage().steps(), MOST_COLD_STEPS) / COLD_STEPS_PER_UNIT);
        timedMillis.addAndGet(
                run.usage().millis() < LEAST_TIMED_MILLIS ? 0 : run.usage().millis());
    }

    <T> T withCompiler(int characters, Function<SubmissionCompiler, T> work) {
        budget.charge(COMPILATION + characters / CHARACTERS_PER_UNIT);
        return judge.engine().withCompiler(work, cancellation);
    }

    /** The learner's own text with the changes, compiled afresh; empty if it does not compile. */
    Optional<Draft> draftWith(Repair changes) {
        budget.charge(COMPILATION);
        return judge.compile(solution.task(), changes.appliedTo(submission), cancellation) instanceof Executable code
                ? Optional.of(new Draft(new CompiledSolution(problem(), solution.task(), code), changes))
                : Optional.empty();
    }
}
