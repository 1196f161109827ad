package etude.debug;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.run.RunResult;
import etude.engine.source.Place;
import etude.judge.CompiledSolution;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.worker.wire.Ending;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.StepSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One run of the learner's program, at any length. Only a window of its steps is kept; to move the
 * window the program is run again, and checked to have done the same as the first time.
 */
public final class Recording {
    private static final int FIRST_WINDOW = 1000;
    private static final int WINDOW = 400;
    private static final int LISTED_FIRST = 9000;
    private static final int LISTED_LAST = 1000;

    /** A shorter run is checked at once to repeat itself, and a longer one as it is moved through. */
    private static final int CHECKED_AT_ONCE = 2_000_000;

    public record StepListing(List<RecordLog.RecordedStep> steps, long total, RunResult run) {}

    final RecordedRuns runs;
    final TestInput input;
    private final RunResult first;
    private final RecordLog survey;
    private final boolean interrupted;
    private final Optional<ModelLikeness> claims;
    private RecordLog window;
    private boolean repeats = true;

    private Recording(RecordedRuns runs, TestInput input, Optional<ModelLikeness> claims, Cancellation cancellation) {
        this.runs = runs;
        this.input = input;
        this.claims = claims;
        first = runs.whole(
                input,
                RecordedRuns.Wanted.steps(
                        1, claims.isPresent() ? FIRST_WINDOW : LISTED_FIRST + LISTED_LAST, claims.isPresent()),
                stages(),
                cancellation);
        interrupted = cancellation.isRequested();
        survey = RecordedRuns.logOf(first);
        window = survey;
        if (total() <= CHECKED_AT_ONCE && !interrupted) {
            RunResult second = runs.run(
                    input,
                    RecordedRuns.Wanted.steps(total() + 1, 1, false),
                    survey.stride(),
                    lastStep(),
                    List.of(),
                    new Cancellation());
            repeats = agrees(second)
                    && (wasStopped()
                            || second.answer().text().equals(first.answer().text()));
        }
    }

    /** For moving through, with the variables at each step. */
    public static Recording of(Engine engine, CompiledSolution solution, TestInput input, Cancellation cancellation) {
        RecordedRuns runs = new RecordedRuns(engine, solution, cancellation);
        return new Recording(runs, input, Optional.of(new ModelLikeness(runs, input, cancellation)), cancellation);
    }

    /** For {@link #listed} alone. */
    public static Recording forListing(
            Engine engine, CompiledSolution solution, TestInput input, Cancellation cancellation) {
        return new Recording(new RecordedRuns(engine, solution, cancellation), input, Optional.empty(), cancellation);
    }

    public long total() {
        return survey.total();
    }

    public RunResult result() {
        return first;
    }

    public boolean repeats() {
        return repeats;
    }

    public boolean wasInterrupted() {
        return interrupted;
    }

    /** Whether it was ended by a limit or by Ctrl-C. */
    public boolean wasStopped() {
        return first.timedOut()
                || first.ending() == Ending.STOPPED
                || first.ending() == Ending.FLOODED
                || first.ending() == Ending.OUT_OF_MEMORY;
    }

    public Place placeOfLine(int line) {
        return runs.solution.code().placeOfLine(line);
    }

    private long lastStep() {
        return wasStopped() ? total() : total() + 1;
    }

    private List<RecordPlan.ModelStage> stages() {
        return claims.map(known -> known.stages).orElse(List.of());
    }

    /** The steps that are at hand, in order. */
    List<RecordLog.RecordedStep> window() {
        return window.steps();
    }

    Optional<RecordLog.RecordedStep> atHand(long number) {
        long index = number - window().get(0).number();
        return index >= 0 && index < window().size() ? Optional.of(window().get((int) index)) : Optional.empty();
    }

    /** Moves the window if need be, with most of it on the side to which the learner is heading. */
    RecordLog.RecordedStep step(long number, Cancellation cancellation) {
        if (atHand(number).isEmpty()) {
            int before = number < window().get(0).number() || number == total() ? WINDOW - 20 : 20;
            window = number <= survey.steps().size()
                    ? survey
                    : again(RecordedRuns.Wanted.steps(Math.max(1, number - before), WINDOW, true), cancellation);
        }
        return atHand(number).orElseThrow();
    }

    /** The first step from {@code from} on that the search ends at. */
    Optional<RecordLog.RecordedStep> find(StepSearch search, long from, Cancellation cancellation) {
        boolean hasTurned = false;
        long next = from;
        for (; atHand(next).isPresent(); next++) {
            RecordLog.RecordedStep step = atHand(next).get();
            if (search.endsAt(step.call(), step.firstSite(), step.line(), step.resumed(), hasTurned)) {
                return Optional.of(step);
            }
            hasTurned |= step.call() == search.call() && step.loops().contains(search.loopStart());
        }
        if (next > total()) {
            return Optional.empty();
        }
        RecordLog found = again(
                new RecordedRuns.Wanted(from, WINDOW, 0, List.of(), true, Optional.of(search), Optional.empty()),
                cancellation);
        window = found.steps().isEmpty() ? window : found;
        return found.steps().stream().findFirst();
    }

    /** Nothing of another run is used unless it did just what the first did. */
    RecordLog again(RecordedRuns.Wanted wanted, Cancellation cancellation) {
        if (repeats) {
            RunResult run = runs.run(input, wanted, survey.stride(), lastStep(), stages(), cancellation);
            cancellation.throwIfRequested();
            repeats = agrees(run);
            if (repeats) {
                return RecordedRuns.logOf(run);
            }
        }
        throw new BadInput("debug.cannot-move", survey.steps().size());
    }

    private boolean agrees(RunResult run) {
        RecordLog log = RecordedRuns.logOf(run);
        if (log.total() == total()) {
            return log.lastHash() == survey.lastHash()
                    && (run.ending() == Ending.STOPPED || wasStopped() || log.finalHash() == survey.finalHash());
        }
        int checkpoint = log.checkpoints().size() - 1;
        return run.ending() == Ending.STOPPED
                && checkpoint >= 0
                && checkpoint < survey.checkpoints().size()
                && log.checkpoints().get(checkpoint).equals(survey.checkpoints().get(checkpoint));
    }

    List<StepPicture.ShownVariable> variablesAt(RecordLog.RecordedStep step) {
        return step.variables().stream()
                .map(window.variables()::get)
                .map(variable -> new StepPicture.ShownVariable(
                        variable,
                        claims.flatMap(known -> known.of(
                                variable,
                                survey.lastWrites().stream()
                                        .noneMatch(write -> write.name().equals(variable.name())
                                                && write.step() > step.number())))))
                .toList();
    }

    /** The first steps and the last. Those of a long run that does not repeat itself come from one new run. */
    public StepListing listed() {
        if (total() <= LISTED_FIRST + LISTED_LAST) {
            return new StepListing(survey.steps(), total(), first);
        }
        List<RecordLog.RecordedStep> steps = new ArrayList<>(survey.steps().subList(0, LISTED_FIRST));
        try {
            steps.addAll(
                    again(RecordedRuns.Wanted.steps(total() - LISTED_LAST + 1, LISTED_LAST, false), new Cancellation())
                            .steps());
            return new StepListing(steps, total(), first);
        } catch (BadInput unrepeatable) {
            RunResult run = runs.whole(
                    input,
                    new RecordedRuns.Wanted(
                            1, LISTED_FIRST, LISTED_LAST, List.of(), false, Optional.empty(), Optional.empty()),
                    List.of(),
                    new Cancellation());
            return new StepListing(
                    RecordedRuns.logOf(run).steps(), RecordedRuns.logOf(run).total(), run);
        }
    }
}
