package etude.explain;

import etude.engine.Cancellation;
import etude.engine.run.Failure;
import etude.engine.run.RunResult;
import etude.engine.run.SubmissionRunner;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Mistake;
import etude.problem.Task;
import etude.text.Message;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Works out the feedback for one failed check. It decides from behaviour alone, and says nothing rather than guess. */
final class FailureAnalysis {
    private static final int PROBING_MILLIS = 600;
    private static final int SHRINKING_MILLIS = 1100;
    private static final int NAMING_MILLIS = 800;

    /** No method, however slow, needs this many loop turns for a handful of one-digit numbers. */
    private static final RunSettings ENDLESS = RunSettings.within(400, 30_000_000);

    private static final RunSettings HOARDING = RunSettings.within(400, 300_000);
    private static final int TINY_PROBES = 60;

    /** The words of a larger input would not fit in memory. */
    private static final int LARGEST_LOGGED = 2_000_000;

    private final ScoreReport.FailedTest failed;
    private final CompiledSolution solution;
    private final BudgetedRunner runs;
    private final CounterexampleSearch search;

    FailureAnalysis(ScoreReport.FailedTest failed, SubmissionRunner runner, Cancellation cancellation) {
        this.failed = failed;
        solution = failed.solution();
        runs = new BudgetedRunner(solution, runner, cancellation);
        search = new CounterexampleSearch(runs, failed);
    }

    Feedback feedback() {
        if (solution.problem().generator().isEmpty()) {
            // With no inputs but its tests, the smallest that fails is the counterexample.
            runs.allow(NAMING_MILLIS, solution.fullLimits());
            return with(failed.trial(), name(failed.trial()), List.of());
        }
        return failed.trial().verdict() == Verdict.TIME_LIMIT
                ? onTime()
                : onEndlessHoarding().orElseGet(this::onFault);
    }

    /** Filling the heap takes seconds, so the search stops each run early, and only the last one goes to its end. */
    private Optional<Feedback> onEndlessHoarding() {
        // A worker may be left no memory to report its steps.
        boolean mayBeEndless =
                failed.trial().ranAway() || failed.trial().run().usage().equals(RunUsage.UNKNOWN);
        if (failed.trial().verdict() != Verdict.MEMORY_LIMIT || !mayBeEndless) {
            return Optional.empty();
        }
        CounterexampleSearch endless = new CounterexampleSearch(runs, failed, JudgedRun::ranAway);
        runs.allow(PROBING_MILLIS, HOARDING);
        Optional<JudgedRun> stuck = endless.probe(TINY_PROBES).map(endless::shrink);
        runs.allow(NAMING_MILLIS, solution.fullLimits());
        return stuck.map(trial -> runs.rerun(trial.input()))
                .filter(trial -> trial.verdict() == Verdict.MEMORY_LIMIT)
                .map(trial -> with(trial, Optional.empty(), List.of(Message.of("judge.endless"))));
    }

    private Feedback onFault() {
        // Endless printing and a huge array show at once, and one run at the full limit would use up the whole budget.
        RunSettings limits = switch (failed.trial().verdict()) {
            case OUTPUT_LIMIT -> RunSettings.within(300);
            case MEMORY_LIMIT -> RunSettings.within(600);
            default -> solution.fullLimits();
        };
        runs.allow(PROBING_MILLIS, limits);
        Optional<JudgedRun> probed = search.probe();
        runs.allow(SHRINKING_MILLIS, limits);
        Optional<JudgedRun> found =
                probed.or(search::nearFailedTest).map(search::shrink).flatMap(this::confirmed);
        runs.allow(NAMING_MILLIS, limits);
        return found.map(trial -> with(trial, name(trial), List.of()))
                .orElseGet(() -> without(Optional.empty(), List.of(Message.of("judge.no-example"))));
    }

    private Feedback onTime() {
        runs.allow(PROBING_MILLIS, ENDLESS);
        Optional<JudgedRun> stuck = search.probe(TINY_PROBES).map(search::shrink);
        runs.allow(NAMING_MILLIS, RunSettings.within(600));
        stuck = stuck.flatMap(this::confirmed);
        if (stuck.isPresent()) {
            JudgedRun trial = stuck.get();
            Optional<Finding> misread = solution.task() instanceof Task.Program
                    ? new ReadingFaults(runs, trial, new ReadLog(runs, trial.input())).find()
                    : Optional.empty();
            return with(
                    trial,
                    misread,
                    trial.run().ending() == Ending.IDLE ? List.of() : List.of(Message.of("judge.endless")));
        }
        int[] samples = failed.trial().run().usage().samples();
        // The method may be right, and advice on its growth would send the learner to mend the wrong thing.
        if (samples[RunUsage.COPYING] * 4 > samples[RunUsage.COMPUTING]) {
            return without(Optional.empty(), List.of(Message.of("judge.slow-strings")));
        }
        boolean few = failed.trial().input().size() <= 2 * TimeGrowth.LEAST_SIZE;
        // The hardest inputs tell the worst case, but some methods are slow only on the failed test's kind.
        Optional<TimeGrowth> growth = solution.problem()
                .generator()
                .flatMap(generator -> TimeGrowth.measure(runs, generator.hardest()))
                .filter(TimeGrowth::isTooSteep)
                .or(() -> failed.recipe().flatMap(recipe -> TimeGrowth.measure(runs, recipe)));
        if (few && growth.filter(TimeGrowth::isTooSteep).isEmpty()) {
            runs.allow(SHRINKING_MILLIS, RunSettings.within(500));
            Optional<JudgedRun> slow = search.nearFailedTest();
            Optional<Finding> overflow = slow.flatMap(trial -> OverflowBlame.find(runs, trial, ENDLESS));
            List<Message> remarks = overflow.isPresent() ? List.of() : List.of(Message.of("judge.slow-in-values"));
            return slow.map(trial -> with(trial, overflow, remarks))
                    .orElseGet(() -> without(Optional.empty(), remarks));
        }
        return without(growth, List.of());
    }

    private Optional<JudgedRun> confirmed(JudgedRun trial) {
        return Optional.of(runs.rerun(trial.input())).filter(again -> again.verdict() == trial.verdict());
    }

    private Optional<Finding> name(JudgedRun trial) {
        if (trial.verdict() != Verdict.WRONG_ANSWER && trial.verdict() != Verdict.RUNTIME_ERROR) {
            return Optional.empty();
        }
        Supplier<Optional<Finding>> inLogic = () -> OverflowBlame.find(runs, trial, solution.fullLimits())
                .or(() -> diagnose(trial).map(Finding::of));
        if (solution.task() instanceof Task.Exercise || trial.input().size() > LARGEST_LOGGED) {
            return inLogic.get();
        }
        ReadLog log = new ReadLog(runs, trial.input());
        ReadingFaults reading = new ReadingFaults(runs, trial, log);
        OutputFaults output = new OutputFaults(runs, trial, log);
        Optional<Finding> outward =
                reading.find().or(output::certain).or(output::layout).or(reading::unread);
        runs.allow(NAMING_MILLIS, solution.fullLimits());
        return outward.or(inLogic);
    }

    /** The diagnosis is dropped if the budget ran out, since some of its runs were then skipped. */
    private Optional<Mistake> diagnose(JudgedRun trial) {
        AtomicBoolean cutShort = new AtomicBoolean();
        Task.Subject code = input -> {
            cutShort.compareAndSet(false, runs.isSpent());
            return cutShort.get()
                    ? Optional.empty()
                    : Optional.of(
                                    input == trial.input()
                                            ? trial.run()
                                            : runs.trial(input).run())
                            .filter(RunResult::finished)
                            .map(RunResult::answer);
        };
        return trial.input()
                .modelled()
                .flatMap(failing -> solution.task().diagnoser().diagnose(code, failing))
                .filter(mistake -> !cutShort.get());
    }

    private static Feedback with(JudgedRun trial, Optional<Finding> finding, List<Message> remarks) {
        return new Feedback(Optional.of(trial), finding, Optional.empty(), remarks, trial.failure());
    }

    private Feedback without(Optional<TimeGrowth> growth, List<Message> remarks) {
        JudgedRun hidden = failed.trial();
        List<Message> said = new ArrayList<>();
        if (hidden.verdict() != Verdict.WRONG_ANSWER) {
            hidden.complaint().ifPresent(said::add);
        }
        said.addAll(remarks);
        return new Feedback(
                Optional.empty(),
                growth.filter(TimeGrowth::isTooSteep).map(it -> Finding.of(new Mistake(Mistake.GROWTH, it.advice()))),
                growth,
                said,
                hidden.failure().map(Failure::withoutMessage));
    }
}
