package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Failure;
import etude.engine.Run;
import etude.engine.Runner;
import etude.problem.Mistake;
import etude.problem.Task;
import etude.text.Message;
import etude.worker.wire.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Works out the feedback for one failed check. It decides from behaviour alone, and says nothing rather than guess. */
final class Coach {
    private static final int PROBING_MILLIS = 600;
    private static final int SHRINKING_MILLIS = 1100;
    private static final int NAMING_MILLIS = 800;

    /** No method, however slow, needs this many loop turns for a handful of one-digit numbers. */
    private static final Candidate.Limits ENDLESS = new Candidate.Limits(400, 30_000_000, -1);

    private static final int TINY_PROBES = 60;

    private final Judgement.FailedTest failed;
    private final Candidate candidate;
    private final Bench bench;
    private final Search search;

    Coach(Judgement.FailedTest failed, Runner runner, Cancellation cancellation) {
        this.failed = failed;
        candidate = failed.candidate();
        bench = new Bench(candidate, runner, cancellation);
        search = new Search(bench, failed);
    }

    Feedback feedback() {
        return failed.trial().verdict() == Verdict.TIME_LIMIT ? onTime() : onFault();
    }

    private Feedback onFault() {
        // A flood is known by its first moments, and the full limit would use up the search on one run.
        Candidate.Limits limits =
                failed.trial().verdict() == Verdict.OUTPUT_LIMIT ? Candidate.Limits.of(300) : candidate.fullLimits();
        bench.allow(PROBING_MILLIS, limits);
        Optional<Trial> probed = search.probe();
        bench.allow(SHRINKING_MILLIS, limits);
        Optional<Trial> found =
                probed.or(search::nearFailedTest).map(search::shrink).flatMap(this::confirmed);
        bench.allow(NAMING_MILLIS, limits);
        return found.map(trial -> with(trial, name(trial), List.of()))
                .orElseGet(() -> without(Optional.empty(), List.of(Message.of("judge.no-example"))));
    }

    private Feedback onTime() {
        bench.allow(PROBING_MILLIS, ENDLESS);
        Optional<Trial> stuck = search.probe(TINY_PROBES).map(search::shrink);
        bench.allow(NAMING_MILLIS, Candidate.Limits.of(600));
        stuck = stuck.flatMap(this::confirmed);
        if (stuck.isPresent()) {
            Trial trial = stuck.get();
            Optional<Feedback.Finding> misread = candidate.task() instanceof Task.Program
                    ? new ReadingFaults(bench, trial, new ReadLog(bench, trial.input())).find()
                    : Optional.empty();
            return with(
                    trial,
                    misread,
                    trial.run().ending() == Ending.IDLE ? List.of() : List.of(Message.of("judge.endless")));
        }
        boolean few = failed.trial().input().size() <= 2 * Growth.LEAST_SIZE;
        // The hardest inputs tell the worst case, but some methods are slow only on the failed test's kind.
        Optional<Growth> growth = Growth.measure(bench, candidate.problem().hardest())
                .filter(Growth::isTooSteep)
                .or(() -> Growth.measure(bench, failed.recipe()));
        if (few && growth.filter(Growth::isTooSteep).isEmpty()) {
            bench.allow(SHRINKING_MILLIS, Candidate.Limits.of(500));
            Optional<Trial> slow = search.nearFailedTest();
            Optional<Feedback.Finding> overflow = slow.flatMap(trial -> OverflowBlame.find(bench, trial, ENDLESS));
            List<Message> remarks = overflow.isPresent() ? List.of() : List.of(Message.of("judge.slow-in-values"));
            return slow.map(trial -> with(trial, overflow, remarks))
                    .orElseGet(() -> without(Optional.empty(), remarks));
        }
        return without(growth, List.of());
    }

    private Optional<Trial> confirmed(Trial trial) {
        return Optional.of(bench.rerun(trial.input())).filter(again -> again.verdict() == trial.verdict());
    }

    private Optional<Feedback.Finding> name(Trial trial) {
        if (trial.verdict() != Verdict.WRONG_ANSWER && trial.verdict() != Verdict.RUNTIME_ERROR) {
            return Optional.empty();
        }
        Supplier<Optional<Feedback.Finding>> inLogic = () -> OverflowBlame.find(bench, trial, candidate.fullLimits())
                .or(() -> diagnose(trial).map(Feedback.Finding::of));
        if (candidate.task() instanceof Task.Exercise) {
            return inLogic.get();
        }
        ReadLog log = new ReadLog(bench, trial.input());
        ReadingFaults reading = new ReadingFaults(bench, trial, log);
        OutputFaults output = new OutputFaults(bench, trial, log);
        Optional<Feedback.Finding> outward =
                reading.find().or(output::certain).or(output::layout).or(reading::unread);
        bench.allow(NAMING_MILLIS, candidate.fullLimits());
        return outward.or(inLogic);
    }

    /** A diagnosis made after the budget ran out rests on runs that never happened. */
    private Optional<Mistake> diagnose(Trial trial) {
        AtomicBoolean cutShort = new AtomicBoolean();
        Task.Subject code = input -> {
            cutShort.compareAndSet(false, bench.isSpent());
            return cutShort.get()
                    ? Optional.empty()
                    : Optional.of(
                                    input == trial.input()
                                            ? trial.run()
                                            : bench.trial(input).run())
                            .filter(Run::finished)
                            .map(Run::answer);
        };
        return candidate.task().diagnoser().diagnose(code, trial.input()).filter(mistake -> !cutShort.get());
    }

    private static Feedback with(Trial trial, Optional<Feedback.Finding> finding, List<Message> remarks) {
        return new Feedback(Optional.of(trial), finding, Optional.empty(), remarks, trial.failure());
    }

    private Feedback without(Optional<Growth> growth, List<Message> remarks) {
        Trial hidden = failed.trial();
        List<Message> said = new ArrayList<>();
        if (hidden.verdict() != Verdict.WRONG_ANSWER) {
            hidden.complaint().ifPresent(said::add);
        }
        said.addAll(remarks);
        return new Feedback(
                Optional.empty(),
                growth.filter(Growth::isTooSteep)
                        .map(it -> Feedback.Finding.of(new Mistake(Mistake.GROWTH, it.advice()))),
                growth,
                said,
                hidden.failure().map(Failure::withoutMessage));
    }
}
