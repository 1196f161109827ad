package etude.debug;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.expression.ExpressionCompiler.CompiledExpression;
import etude.engine.record.ProbedProgram;
import etude.engine.run.RunResult;
import etude.engine.source.Place;
import etude.judge.CompiledSolution;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Message;
import etude.worker.wire.Ending;
import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.RecordRequest;
import etude.worker.wire.StepSearch;
import etude.worker.wire.StepSeeker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * One run of the learner's program, at any length. Only a window of its steps is kept; to move the
 * window the program is run again, and checked to have done the same as the first time.
 */
public final class Recording {
    private static final int FIRST_WINDOW = 1000;
    private static final int WINDOW = 400;
    private static final int RERUN_TIME_FACTOR = 3;
    private static final int EXPRESSION_MILLIS = 3000;
    private static final int LISTED_FIRST = 9000;
    private static final int LISTED_LAST = 1000;

    /** A shorter run is checked at once to repeat itself, and a longer one as it is moved through. */
    private static final int CHECKED_AT_ONCE = 2_000_000;

    public record StepListing(List<RecordLog.RecordedStep> steps, long total, RunResult run) {}

    final RecordedRuns runs;
    final TestInput input;
    private final RunResult first;
    private final RecordLog firstLog;
    private final boolean interrupted;
    private final Optional<ModelLikeness> likeness;
    private RecordLog window;
    private boolean repeats = true;

    private Recording(RecordedRuns runs, TestInput input, Optional<ModelLikeness> likeness, Cancellation cancellation) {
        this.runs = runs;
        this.input = input;
        this.likeness = likeness;
        first = runs.whole(
                input,
                likeness.isPresent()
                        ? new RecordRequest.StepWindow(1, FIRST_WINDOW)
                        : new RecordRequest.StepList(1, LISTED_FIRST + LISTED_LAST, 0),
                stages(),
                cancellation);
        interrupted =
                cancellation.isRequested() && first.ending() == Ending.STOPPED && !RecordedRuns.reachedStepLimit(first);
        firstLog = RecordedRuns.logOf(first);
        window = firstLog;
        if (total() > 0 && total() <= CHECKED_AT_ONCE && !first.timedOut()) {
            checkThatItRepeats(cancellation);
        }
    }

    private void checkThatItRepeats(Cancellation cancellation) {
        try {
            RunResult second =
                    runAgain(runs.program.probed(), new RecordRequest.StepList(total() + 1, 1, 0), cancellation);
            repeats = matchesFirstRun(second)
                    && (wasStopped()
                            || second.answer().text().equals(first.answer().text()));
        } catch (CancellationException | BadInput unchecked) {
            // Each later run is checked in any case.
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
        return firstLog.total();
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
                || interrupted
                || RecordedRuns.reachedStepLimit(first)
                || first.ending() == Ending.FLOODED
                || first.ending() == Ending.OUT_OF_MEMORY;
    }

    public Place placeOfLine(int line) {
        return runs.solution.code().placeOfLine(line);
    }

    /** A sentence for each method that runs without taking steps. */
    public List<Message> skippedMethods() {
        return runs.program.probed().probes().tooLarge().stream()
                .map(method -> Message.of("debug.too-large", method.name()))
                .toList();
    }

    private List<RecordPlan.ModelStage> stages() {
        return likeness.map(known -> known.stages).orElse(List.of());
    }

    /** The steps that are kept, in order. */
    List<RecordLog.RecordedStep> window() {
        return window.steps();
    }

    Optional<RecordLog.RecordedStep> inWindow(long number) {
        long index = number - window().get(0).number();
        return index >= 0 && index < window().size() ? Optional.of(window().get((int) index)) : Optional.empty();
    }

    /** Moves the window if need be, with most of it on the side to which the learner is heading. */
    RecordLog.RecordedStep step(long number, Cancellation cancellation) {
        if (inWindow(number).isEmpty()) {
            int before = number < window().get(0).number() || number == total() ? WINDOW - 20 : 20;
            window = number <= firstLog.steps().size()
                    ? firstLog
                    : rerun(new RecordRequest.StepWindow(Math.max(1, number - before), WINDOW), cancellation);
        }
        return inWindow(number).orElseThrow();
    }

    /** The first step from {@code from} on that the search ends at. */
    Optional<RecordLog.RecordedStep> find(StepSearch search, long from, Cancellation cancellation) {
        StepSeeker seeker = new StepSeeker(search);
        long next = from;
        for (; inWindow(next).isPresent(); next++) {
            RecordLog.RecordedStep step = inWindow(next).get();
            if (seeker.advance(step.call(), step.firstSite(), step.line(), step.resumed())) {
                return Optional.of(step);
            }
            step.loops().forEach(site -> seeker.passLoopStart(step.call(), site));
        }
        if (next > total()) {
            return Optional.empty();
        }
        RecordLog found = rerun(new RecordRequest.FoundWindow(search, from, WINDOW), cancellation);
        window = found.steps().isEmpty() ? window : found;
        return found.steps().stream().findFirst();
    }

    /** Nothing of another run is used unless it did just what the first did. */
    RecordLog rerun(RecordRequest request, Cancellation cancellation) {
        if (repeats) {
            RunResult run = runAgain(
                    request instanceof RecordRequest.StepReads ? runs.program.probedForReads() : runs.program.probed(),
                    request,
                    cancellation);
            repeats = matchesFirstRun(run);
            if (repeats) {
                return RecordedRuns.logOf(run);
            }
        }
        throw new BadInput("debug.cannot-move", firstLog.steps().size());
    }

    /** The run goes no further than the step, so whatever the expression does after it is of no account. */
    RecordAnswer valueAt(RecordLog.RecordedStep step, CompiledExpression expression, Cancellation cancellation) {
        return ask(
                expression,
                new RecordRequest.ValueAt(step.number(), expression.call()),
                step.number(),
                EXPRESSION_MILLIS + RERUN_TIME_FACTOR * first.usage().millis(),
                run -> {
                    // A run that throws in this step gets one more, for the line that threw.
                    RecordLog log = RecordedRuns.logOf(run);
                    return step.hash() == (log.total() > step.number() ? log.hashBeforeLastStep() : log.finalHash());
                },
                cancellation);
    }

    RecordAnswer stepWhere(int line, CompiledExpression condition, long from, Cancellation cancellation) {
        RecordRequest request = new RecordRequest.StepWhere(line, condition.call(), from);
        return ask(condition, request, lastStep(), rerunMillis(), this::matchesFirstRun, cancellation);
    }

    private RecordAnswer ask(
            CompiledExpression expression,
            RecordRequest request,
            long lastStep,
            int millis,
            Predicate<RunResult> isSameRun,
            Cancellation cancellation) {
        if (!repeats) {
            throw new BadInput("debug.cannot-ask");
        }
        RunResult run = runAgain(expression.program(), request, lastStep, millis, cancellation);
        Optional<RecordLog> log = run.usage().recorded();
        Optional<RecordAnswer> answer = log.flatMap(RecordLog::answer);
        boolean gotToTheEnd =
                wasStopped() && answer.isPresent() && log.orElseThrow().total() == total();
        if ((run.timedOut() || run.ending() == Ending.OUT_OF_MEMORY) && !gotToTheEnd) {
            throw new BadInput("debug.expression-too-heavy");
        } else if (!isSameRun.test(run)) {
            throw new BadInput("debug.expression-diverged");
        }
        return answer.orElseThrow(() -> new BadInput("debug.expression-too-early"));
    }

    private long lastStep() {
        return wasStopped() ? total() : total() + 1;
    }

    /** A run that repeats the first must not be cut short before it, unless that was only waiting. */
    private int rerunMillis() {
        return runs.millis() * (first.ending() == Ending.IDLE ? 1 : RERUN_TIME_FACTOR);
    }

    private RunResult runAgain(ProbedProgram probed, RecordRequest request, Cancellation cancellation) {
        RunResult run = runAgain(probed, request, lastStep(), rerunMillis(), cancellation);
        if ((run.timedOut() || run.ending() == Ending.OUT_OF_MEMORY)
                && RecordedRuns.logOf(run).total() < total()) {
            throw new BadInput("debug.too-heavy");
        }
        return run;
    }

    private RunResult runAgain(
            ProbedProgram probed, RecordRequest request, long lastStep, int millis, Cancellation cancellation) {
        RecordPlan plan =
                new RecordPlan(probed.probes().map(), request, lastStep, Optional.of(firstLog.stride()), stages());
        RunResult run = runs.run(probed, input, plan, millis, cancellation);
        cancellation.throwIfRequested();
        return run;
    }

    private boolean matchesFirstRun(RunResult run) {
        RecordLog log = RecordedRuns.logOf(run);
        if (log.total() == total()) {
            return log.hashBeforeLastStep() == firstLog.hashBeforeLastStep()
                    && (run.ending() == Ending.STOPPED || wasStopped() || log.finalHash() == firstLog.finalHash());
        }
        int checkpoint = log.checkpoints().size() - 1;
        return run.ending() == Ending.STOPPED
                && checkpoint >= 0
                && checkpoint < firstLog.checkpoints().size()
                && log.checkpoints()
                        .get(checkpoint)
                        .equals(firstLog.checkpoints().get(checkpoint));
    }

    List<StepPicture.ShownVariable> variablesAt(RecordLog.RecordedStep step) {
        return step.variables().stream()
                .map(window.variables()::get)
                .map(variable -> new StepPicture.ShownVariable(
                        variable,
                        likeness.flatMap(known -> known.of(
                                variable,
                                firstLog.lastWrites().stream()
                                        .noneMatch(write -> write.name().equals(variable.name())
                                                && write.step() > step.number())))))
                .toList();
    }

    /** The first steps and the last. Those of a long run that does not repeat itself come from one new run. */
    public StepListing listed(Cancellation cancellation) {
        if (total() <= LISTED_FIRST + LISTED_LAST) {
            return new StepListing(firstLog.steps(), total(), first);
        }
        // One Ctrl-C has ended the recording, and another may end the way to its last steps.
        cancellation.withdraw();
        List<RecordLog.RecordedStep> steps = new ArrayList<>(firstLog.steps().subList(0, LISTED_FIRST));
        try {
            steps.addAll(rerun(new RecordRequest.StepList(total() - LISTED_LAST + 1, LISTED_LAST, 0), cancellation)
                    .steps());
        } catch (CancellationException | BadInput outOfReach) {
            if (!repeats && !interrupted && !cancellation.isRequested()) {
                RunResult run = runs.whole(
                        input, new RecordRequest.StepList(1, LISTED_FIRST, LISTED_LAST), List.of(), cancellation);
                return new StepListing(
                        RecordedRuns.logOf(run).steps(), RecordedRuns.logOf(run).total(), run);
            }
        }
        return new StepListing(steps, total(), first);
    }
}
