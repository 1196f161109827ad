package etude.explain;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.run.Failure;
import etude.explain.evidence.BudgetedRunner;
import etude.explain.evidence.EvidenceSource;
import etude.explain.evidence.FailingKind;
import etude.explain.evidence.Finding;
import etude.explain.evidence.HugeArray;
import etude.explain.evidence.IdeaSolutions;
import etude.explain.evidence.IgnoredParameter;
import etude.explain.evidence.IndexOutside;
import etude.explain.evidence.Investigation;
import etude.explain.evidence.KnownIdeas;
import etude.explain.evidence.OverflowBlame;
import etude.explain.evidence.ProblemRules;
import etude.explain.evidence.ResultShape;
import etude.explain.evidence.TrapEvidence;
import etude.explain.io.InputAndOutput;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Mistake;
import etude.problem.TestInput;
import etude.text.Message;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works out the feedback for one failed check. It finds an input to show, and then asks each kind of evidence in turn. */
final class FailureAnalysis {
    private static final int PROBING_MILLIS = 600;
    private static final int SHRINKING_MILLIS = 1100;
    private static final int NAMING_MILLIS = 800;

    /** No method, however slow, needs this many loop turns for a handful of one-digit numbers. */
    private static final RunSettings ENDLESS = RunSettings.within(400, 30_000_000);

    private static final RunSettings HOARDING = RunSettings.within(400, 300_000);
    private static final RunSettings STUCK = RunSettings.within(300, 300_000);
    private static final Pattern LARGE_NUMBER = Pattern.compile("[0-9]{5}");
    private static final int TINY_PROBES = 60;

    private final ScoreReport.FailedTest failed;
    private final CompiledSolution solution;
    /** Empty if only the search for the line will read the feedback. */
    private final Optional<IdeaSolutions> ideas;

    private final BudgetedRunner runs;
    private final CounterexampleSearch search;

    FailureAnalysis(
            ScoreReport.FailedTest failed, Engine engine, Optional<IdeaSolutions> ideas, Cancellation cancellation) {
        this.ideas = ideas;
        this.failed = failed;
        solution = failed.solution();
        runs = new BudgetedRunner(solution, engine, cancellation);
        search = new CounterexampleSearch(runs, failed);
    }

    Feedback feedback() {
        if (solution.problem().generator().isEmpty()) {
            // With no inputs but its tests, the smallest that fails is the counterexample.
            JudgedRun smallest = runs.withItsLine(failed.trial());
            return with(smallest, name(smallest), List.of());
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
                .map(this::endless);
    }

    private Feedback onFault() {
        // Endless printing and a huge array show at once, and one run at the full limit would use up the whole budget.
        RunSettings limits = switch (failed.trial().verdict()) {
            case OUTPUT_LIMIT -> RunSettings.within(300);
            case MEMORY_LIMIT -> RunSettings.within(600);
            default -> solution.fullLimits();
        };
        boolean isFullyLimited = limits.equals(solution.fullLimits());
        runs.allow(PROBING_MILLIS, limits);
        Optional<JudgedRun> probed = shownTest().or(search::probe);
        if (probed.isEmpty() && failed.trial().verdict() == Verdict.MEMORY_LIMIT) {
            // A brute force that keeps what it finds fills the memory before its time is up.
            Optional<TimeGrowth> growth = growthOnHardest();
            if (growth.isPresent()) {
                return without(growth.map(FailureAnalysis::tooSteep), growth, List.of());
            }
        }
        // Under shorter limits than the problem's, a run that is stopped has not failed.
        Optional<JudgedRun> other = search.failingOtherwise().filter(any -> isFullyLimited);
        if (probed.isEmpty() && other.filter(JudgedRun::ranAway).isPresent()) {
            // One endless run has used up the budget, so the next ones are stopped early.
            limits = STUCK;
            runs.allow(PROBING_MILLIS, limits);
            probed = search.probe();
        }
        runs.allow(SHRINKING_MILLIS, limits);
        Optional<JudgedRun> found = probed.or(search::nearFailedTest)
                .map(search::shrink)
                .map(search::telling)
                .flatMap(this::confirmed)
                .or(() -> Optional.of(failed.trial())
                        .filter(trial -> !trial.input().isSecret()))
                .or(() -> other.flatMap(this::confirmed));
        return found.map(runs::withItsLine)
                .map(trial -> with(trial, name(trial), List.of()))
                .orElseGet(() -> without(Optional.empty(), Optional.empty(), List.of(Message.of("judge.no-example"))));
    }

    private Feedback onTime() {
        runs.allow(PROBING_MILLIS, ENDLESS);
        Optional<JudgedRun> stuck = search.probe(TINY_PROBES).map(search::shrink);
        runs.allow(NAMING_MILLIS, RunSettings.within(600));
        stuck = stuck.filter(trial -> hasOnlySmallNumbers(trial.input())).flatMap(this::confirmed);
        if (stuck.isPresent()) {
            return stuck.get().run().ending() == Ending.IDLE
                    ? with(stuck.get(), name(stuck.get()), List.of())
                    : endless(stuck.get());
        }
        int[] samples = failed.trial().run().usage().samples();
        // The method may be right, and advice on its growth would send the learner to mend the wrong thing.
        if (samples[RunUsage.COPYING] * 4 > samples[RunUsage.COMPUTING]) {
            return without(
                    Optional.of(Finding.of(Mistake.of("growing-string", "judge.slow-strings"))),
                    Optional.empty(),
                    List.of());
        }
        boolean few = failed.trial().input().size() <= 2 * TimeGrowth.LEAST_SIZE;
        // The hardest inputs tell the worst case, but some methods are slow only on the failed test's kind.
        Optional<TimeGrowth> growth =
                growthOnHardest().or(() -> failed.recipe().flatMap(recipe -> TimeGrowth.measure(runs, recipe)));
        if (few && growth.filter(TimeGrowth::isTooSteep).isEmpty()) {
            runs.allow(SHRINKING_MILLIS, RunSettings.within(500));
            Optional<JudgedRun> slow = search.nearFailedTest();
            Optional<Finding> overflow = slow.flatMap(trial -> OverflowBlame.find(runs, trial, ENDLESS));
            List<Message> remarks = overflow.isPresent() ? List.of() : List.of(Message.of("judge.slow-in-values"));
            return slow.map(trial -> with(trial, overflow, remarks))
                    .orElseGet(() -> without(Optional.empty(), Optional.empty(), remarks));
        }
        return without(growth.filter(TimeGrowth::isTooSteep).map(FailureAnalysis::tooSteep), growth, List.of());
    }

    private Optional<TimeGrowth> growthOnHardest() {
        return solution.problem()
                .generator()
                .flatMap(generator -> TimeGrowth.measure(runs, generator.hardest()))
                .filter(TimeGrowth::isTooSteep);
    }

    private static Finding tooSteep(TimeGrowth growth) {
        return Finding.of(new Mistake(Mistake.GROWTH, growth.advice()));
    }

    private Optional<JudgedRun> confirmed(JudgedRun trial) {
        return Optional.of(runs.rerun(trial.input())).filter(again -> again.verdict() == trial.verdict());
    }

    /** A folder's own test needs no stand-in. */
    private Optional<JudgedRun> shownTest() {
        return Optional.of(failed.trial())
                .filter(trial -> !trial.input().isSecret() && trial.input().isSmall());
    }

    /** A loop that counts up to a large number is slow, and not endless. */
    private static boolean hasOnlySmallNumbers(TestInput input) {
        return !LARGE_NUMBER.matcher(input.text()).find();
    }

    private Feedback endless(JudgedRun trial) {
        Optional<Finding> cause = name(trial);
        Message endless = Message.of("judge.endless");
        return cause.isPresent()
                ? with(trial, cause, List.of(endless))
                : with(trial, Optional.of(Finding.of(new Mistake("endless-loop", endless))), List.of());
    }

    /** Each kind of evidence has a budget of its own, so that a costly one cannot silence the next. */
    private Optional<Finding> name(JudgedRun trial) {
        Investigation attempt = new Investigation(runs, trial);
        RunSettings limits = trial.ranAway()
                ? STUCK
                : RunSettings.within(
                        solution.problem().timeLimitMillis(),
                        ENDLESS.steps() + 10 * trial.run().usage().steps());
        for (EvidenceSource evidence : evidenceFor(trial)) {
            runs.allow(NAMING_MILLIS, limits);
            Optional<Finding> finding = evidence.find(attempt);
            if (finding.isPresent()) {
                return finding;
            }
        }
        return Optional.empty();
    }

    /** What is certain comes first, then what names the thought, then what only describes the results. */
    private List<EvidenceSource> evidenceFor(JudgedRun trial) {
        if (trial.ranAway()) {
            return trial.input().isSmall()
                    ? List.of(
                            new InputAndOutput(),
                            TrapEvidence.NEVER_MEANT,
                            TrapEvidence.LOOK_ALIKES,
                            TrapEvidence.MAYBE_MEANT)
                    : List.of();
        }
        if (trial.verdict() == Verdict.MEMORY_LIMIT) {
            return List.of(new HugeArray());
        }
        if (ideas.isEmpty()) {
            // The other kinds name no line, or one that the search's own edits find.
            return List.of(
                    TrapEvidence.NEVER_MEANT,
                    TrapEvidence.LOOK_ALIKES,
                    new InputAndOutput(),
                    new OverflowBlame(),
                    TrapEvidence.MAYBE_MEANT,
                    TrapEvidence.SLIPS,
                    new IndexOutside());
        }
        return List.of(
                TrapEvidence.NEVER_MEANT,
                TrapEvidence.LOOK_ALIKES,
                new InputAndOutput(),
                new OverflowBlame(),
                new KnownIdeas(ideas.get()),
                TrapEvidence.MAYBE_MEANT,
                TrapEvidence.SLIPS,
                TrapEvidence.LOOP_BOUNDS,
                new IgnoredParameter(),
                new ProblemRules(),
                TrapEvidence.EQUAL_CASES,
                new ResultShape(),
                new IndexOutside(),
                new FailingKind());
    }

    private static Feedback with(JudgedRun trial, Optional<Finding> finding, List<Message> remarks) {
        return new Feedback(Optional.of(trial), finding, Optional.empty(), remarks, trial.failure(), Optional.empty());
    }

    private Feedback without(Optional<Finding> finding, Optional<TimeGrowth> growth, List<Message> remarks) {
        JudgedRun hidden = failed.trial();
        List<Message> said = new ArrayList<>();
        if (hidden.verdict() != Verdict.WRONG_ANSWER) {
            hidden.complaint().ifPresent(said::add);
        }
        said.addAll(remarks);
        return new Feedback(
                Optional.empty(),
                finding,
                growth,
                said,
                hidden.failure().map(Failure::withoutMessage),
                Optional.empty());
    }
}
