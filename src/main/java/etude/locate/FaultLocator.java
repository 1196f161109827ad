package etude.locate;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.run.Failure;
import etude.engine.source.Place;
import etude.explain.Feedback;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Task;
import etude.worker.wire.RunSettings;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the wrong lines of a program that failed: by a repair that passes every test, or else by what was seen on the way. */
public final class FaultLocator {
    private static final int MOST_SUSPECTS = 3;

    /** Enough to tell which loop does not end on a small input, and too few to fill the memory. */
    private static final int ENDLESS_STEPS = 200_000;

    private final Judge judge;
    private final Submission submission;
    private final ScoreReport.FailedTest failed;
    private final Feedback feedback;
    private final Judge.ProgressListener progress;
    private final Cancellation cancellation;
    private ClearedMethods cleared = ClearedMethods.NONE;

    /** It stops with what it has when {@code cancellation} is requested. */
    public FaultLocator(
            Judge judge,
            Submission submission,
            ScoreReport.FailedTest failed,
            Feedback feedback,
            Judge.ProgressListener progress,
            Cancellation cancellation) {
        this.judge = judge;
        this.submission = submission;
        this.failed = failed;
        this.feedback = feedback;
        this.progress = progress;
        this.cancellation = cancellation;
    }

    /** No line of these is edited or named. */
    public FaultLocator sparing(ClearedMethods methods) {
        cleared = methods;
        return this;
    }

    public Suspects locate() {
        Workbench bench = new Workbench(judge, submission, failed.solution(), cleared, cancellation);
        LineRanking ranking = new LineRanking(failed.solution());
        ranking.addFeedback(feedback, cleared);
        BestRepair best = new BestRepair(bench);
        boolean wasEdited = true;
        Optional<WrongWrite> wrongWrite = Optional.empty();
        boolean isStopped = false;
        try {
            JudgedRun known = withinSteps(feedback.counterexample().orElse(failed.trial()), bench);
            Optional<Suspects> overLimits = overLimits(known, bench);
            if (overLimits.isPresent()) {
                return overLimits.get();
            }
            wasEdited = new RepairSearch(bench, best, ranking, feedback.finding(), progress).run(known);
            if (best.found().isEmpty() && known.ranAway()) {
                BusiestLoop.on(known.input(), ENDLESS_STEPS, bench)
                        .ifPresent(loop -> ranking.add(loop, 0, Evidence.ENDLESS_LOOP));
            }
            if (best.found().isEmpty() && feedback.counterexample().isPresent()) {
                wrongWrite = WrongWrite.in(known, bench);
                wrongWrite
                        .flatMap(WrongWrite::writer)
                        .ifPresent(step -> ranking.addWriter(
                                step.place(), ((Task.Exercise) failed.solution().task()).dimensions() == 1));
            }
        } catch (CancellationException stopped) {
            isStopped = true;
        }
        Optional<BestRepair.Found> found = best.found();
        Suspects.Certainty unmended = isStopped || bench.hasRunTooLong()
                ? Suspects.Certainty.UNFINISHED
                : wasEdited ? Suspects.Certainty.NOT_MENDED : Suspects.Certainty.NOT_EDITED;
        Set<List<Integer>> seen = new HashSet<>();
        return new Suspects(
                found.map(BestRepair.Found::certainty).orElse(unmended),
                Stream.concat(
                                found.stream().flatMap(FaultLocator::linesOf),
                                ranking.ranked().filter(suspect -> !cleared.contains(suspect.place())))
                        .filter(suspect -> seen.add(
                                List.of(suspect.place().cell(), suspect.place().line())))
                        .limit(MOST_SUSPECTS)
                        .toList(),
                found.filter(it -> it.certainty() == Suspects.Certainty.MENDED).map(BestRepair.Found::proved),
                wrongWrite);
    }

    /** A run that fills the memory may leave its worker none with which to say whether it was in an endless loop. */
    private static JudgedRun withinSteps(JudgedRun known, Workbench bench) {
        if (known.verdict() != Verdict.MEMORY_LIMIT || !known.input().isSmall()) {
            return known;
        }
        RunSettings limits = RunSettings.within(bench.problem().timeLimitMillis(), ENDLESS_STEPS);
        boolean saysWhere = !known.ranAway() && !known.run().failure().frames().isEmpty();
        return saysWhere ? known : bench.trial(bench.solution, known.input(), limits, bench.runner());
    }

    /** A slow method, or an array with a place for every value, is a wrong idea that no edit mends. */
    private Optional<Suspects> overLimits(JudgedRun known, Workbench bench) {
        boolean isLarge = !known.input().isSmall();
        if (known.verdict() == Verdict.MEMORY_LIMIT && !known.ranAway()) {
            return known.run().failure().frames().stream()
                    .map(Failure.CallSite::place)
                    .filter(place -> !cleared.contains(place))
                    .findFirst()
                    .map(place -> overLimitsAt(Optional.of(place), Evidence.MEMORY));
        }
        if (isLarge && (known.verdict() == Verdict.TIME_LIMIT || known.verdict() == Verdict.MEMORY_LIMIT)) {
            return Optional.of(overLimitsAt(BusiestLoop.on(known.input(), Long.MAX_VALUE, bench), Evidence.SLOW_LOOP));
        }
        return Optional.empty();
    }

    private static Suspects overLimitsAt(Optional<Place> place, Evidence evidence) {
        return new Suspects(
                Suspects.Certainty.OVER_LIMITS,
                place.map(line -> new Suspects.Suspect(line, Optional.empty(), Optional.of(evidence))).stream()
                        .toList(),
                Optional.empty(),
                Optional.empty());
    }

    private static Stream<Suspects.Suspect> linesOf(BestRepair.Found found) {
        Evidence evidence = found.certainty() == Suspects.Certainty.MENDED ? Evidence.REPAIR : Evidence.RIGHT_ANSWERS;
        // A statement that moves is at fault, and not the line that it joins.
        List<Repair.MendedLine> lines = found.proved().repair().lines().stream()
                .sorted(Comparator.comparing(Repair.MendedLine::onlyAdds))
                .toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Suspects.Suspect(
                        lines.get(i).place(),
                        found.focus().filter(any -> i == 0 && !lines.get(i).onlyAdds()),
                        Optional.of(evidence)));
    }
}
