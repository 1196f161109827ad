package etude.debug;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.expression.TypedExpression;
import etude.engine.record.ComparisonCalls;
import etude.engine.record.StepRecording;
import etude.engine.run.RunResult;
import etude.engine.source.Place;
import etude.judge.CompiledSolution;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import etude.worker.wire.StepSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;

/** The learner's place in a recording, and the moves from it. */
public final class Debugger {
    private static final int OUTPUT_SHOWN = 200;

    private final Recording recording;
    private final InputCursor input;
    private final ExpressionQueries expressions;
    private final Set<String> names;
    private RecordLog.RecordedStep current;

    /** It starts at the end of a run that did not finish, since that is where the trouble shows. */
    public Debugger(Recording recording, Cancellation cancellation) {
        this.recording = recording;
        if (recording.total() == 0) {
            throw new BadInput(recording.skippedMethods().stream()
                    .reduce(Message::and)
                    .orElse(Message.of("debug.nothing-recorded")));
        }
        input = new InputCursor(recording.runs.solution.task() instanceof Task.Exercise ? "" : recording.input.text());
        expressions = new ExpressionQueries(recording);
        names = TypedExpression.namesIn(recording.runs.solution.code().compiledText());
        current = recording.step(1, cancellation);
        // One Ctrl-C has ended the recording, and another may end the way to its last step.
        cancellation.withdraw();
        if (!recording.result().finished() || recording.result().lostAThread()) {
            try {
                moveTo(recording.total(), cancellation);
            } catch (BadInput | CancellationException outOfReach) {
                // The first steps are still true.
            }
        }
    }

    public Recording recording() {
        return recording;
    }

    public TestInput input() {
        return recording.input;
    }

    public long position() {
        return current.number();
    }

    /** To the nearest step that there is. */
    public void moveTo(long number, Cancellation cancellation) {
        current = recording.step(Math.max(1, Math.min(recording.total(), number)), cancellation);
    }

    /** To the next line of this call, or back to its caller. */
    public void stepOver(Cancellation cancellation) {
        seek(new StepSearch.NextLine(current.call()), cancellation);
    }

    /** Back into the caller, or to the end of the run. Returns what the call gave back, in a sentence, if anything. */
    public Optional<Message> stepOut(Cancellation cancellation) {
        RecordLog.RecordedStep inside = current;
        long back = recording
                .find(new StepSearch.Caller(inside.call()), position() + 1, cancellation)
                .map(RecordLog.RecordedStep::number)
                .orElse(recording.total());
        // The result is in a step before that one, which the search may not have kept.
        moveTo(back - 1, cancellation);
        Optional<String> result = recording.window().stream()
                .filter(step -> step.call() == inside.call() && step.number() < back)
                .flatMap(step -> step.returned().stream())
                .reduce((earlier, later) -> later);
        moveTo(back, cancellation);
        return result.map(value -> Message.of("debug.returned", inside.calls().get(0), value));
    }

    /** By turns of the innermost loop, or out of it. Returns a sentence if the loop ended before several turns were made. */
    public Optional<Message> stepTurns(long turns, Cancellation cancellation) {
        StepRecording.Loop loop =
                probes().loopAround(current.lastSite()).orElseThrow(() -> new BadInput("debug.no-loop"));
        StepSearch.LaterTurn search = new StepSearch.LaterTurn(current.call(), loop.start(), loop.end(), turns);
        if (turns > 0) {
            seek(search, cancellation);
        }
        return turns > 1 && search.isOutside(current.call(), current.firstSite())
                ? Optional.of(Message.of("debug.loop-ended"))
                : Optional.empty();
    }

    private StepRecording probes() {
        return recording.runs.program.probed().probes();
    }

    private void seek(StepSearch search, Cancellation cancellation) {
        current = recording
                .find(search, position() + 1, cancellation)
                .orElseGet(() -> recording.step(recording.total(), cancellation));
    }

    /** To the next run of a line, or else to its first. {@code file} is empty unless the learner has named one. */
    public void moveToLine(String file, long line, Cancellation cancellation) {
        StepSearch search = new StepSearch.OnLines(compiledLines(file, line));
        current = recording
                .find(search, position() + 1, cancellation)
                .or(() -> recording.find(search, 1, cancellation))
                .orElseThrow(() -> new BadInput("debug.never-runs", line));
    }

    /** To the line's next step after which a condition holds. Returns a sentence if it had to go back for one. */
    public Optional<Message> moveToLineIf(String file, long line, String condition, Cancellation cancellation) {
        long from = position();
        moveTo(
                expressions.stepWhere(compiledLines(file, line).get(0), condition, from + 1, cancellation),
                cancellation);
        return position() > from ? Optional.empty() : Optional.of(Message.of("debug.held-earlier"));
    }

    /** The lines of the compiled text that have code and go by this number. The cell or file on the screen goes first. */
    private List<Integer> compiledLines(String file, long line) {
        IntPredicate isMeant = compiled -> {
            Place place = recording.placeOfLine(compiled);
            return place.line() == line
                    && (file.isEmpty()
                            || place.fileName().isEmpty()
                            || List.of(file, file + ".java")
                                    .contains(place.fileName().get()));
        };
        List<Integer> candidates = probes().map().sites().stream()
                .map(CodeMap.Site::line)
                .distinct()
                .filter(isMeant::test)
                .toList();
        if (candidates.isEmpty()) {
            throw probes().tooLarge().stream()
                    .filter(method -> method.lines().stream().anyMatch(isMeant::test))
                    .map(method -> new BadInput("debug.too-large", method.name()))
                    .findFirst()
                    .orElse(new BadInput("debug.no-code-at", line));
        }
        int cell = recording.placeOfLine(current.line()).cell();
        List<Integer> here = candidates.stream()
                .filter(compiled -> recording.placeOfLine(compiled).cell() == cell)
                .toList();
        return here.isEmpty() ? candidates : here;
    }

    /** The value of an expression after the current step, as text. */
    public String valueOf(String expression, Cancellation cancellation) {
        return expressions.valueAt(current, expression, cancellation);
    }

    /** The names of the program's variables, methods and classes. */
    public Set<String> names() {
        return names;
    }

    /** Whether it is a run of this very code on this very input. */
    public boolean isRunOf(CompiledSolution solution, TestInput other) {
        CompiledSolution own = recording.runs.solution;
        return own.task().id().equals(solution.task().id())
                && own.problem().id().equals(solution.problem().id())
                && own.code().compiledText().equals(solution.code().compiledText())
                && own.code().linesAround(current.line()).equals(solution.code().linesAround(current.line()))
                && (other.equals(input()) || other.text().equals(input().text()));
    }

    public ValueOrigin origin(String name, Cancellation cancellation) {
        return ValueOrigin.of(recording, current, name, cancellation);
    }

    public StepPicture picture() {
        Executable code = recording.runs.solution.code();
        List<StepPicture.ShownComparison> comparisons = new ArrayList<>();
        recording
                .inWindow(position() - 1)
                .filter(before -> before.call() == current.call() && before.line() != current.line())
                .ifPresent(before -> addComparisons(before, comparisons));
        addComparisons(current, comparisons);
        return new StepPicture(
                current,
                recording.total(),
                code.placeOfLine(current.line()),
                code.linesAround(current.line()),
                comparisons,
                recording.variablesAt(current),
                input.after(current.wordsRead()),
                outputSoFar(),
                position() == recording.total() ? List.of(RunEnding.of(recording)) : List.of());
    }

    private void addComparisons(RecordLog.RecordedStep step, List<StepPicture.ShownComparison> comparisons) {
        for (RecordLog.Comparison made : step.comparisons()) {
            ComparisonCalls.WrittenComparison written =
                    recording.runs.program.comparisons().get(made.site());
            comparisons.add(new StepPicture.ShownComparison(
                    recording.runs.solution.code().placeOf(written.start()),
                    made.left() + " " + written.sign() + " " + made.right(),
                    made.result(),
                    step.number() == current.number()));
        }
    }

    private String outputSoFar() {
        RunResult run = recording.result();
        Output output =
                recording.runs.solution.task() instanceof Task.Exercise ? Output.of(run.debugText()) : run.answer();
        int end = (int) (position() == recording.total() ? output.size() : current.printedBytes());
        // Of a stopped run's output only the start is kept.
        return end > output.size() ? "…" : output.part(Math.max(0, end - OUTPUT_SHOWN), end);
    }
}
