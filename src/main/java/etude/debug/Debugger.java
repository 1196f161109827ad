package etude.debug;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.record.ComparisonCalls;
import etude.engine.record.StepRecording;
import etude.engine.run.RunResult;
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
import java.util.concurrent.CancellationException;

/** The learner's place in a recording, and the moves from it. */
public final class Debugger {
    private static final int OUTPUT_SHOWN = 200;

    private final Recording recording;
    private final InputCursor input;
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

    public void nextTurn(Cancellation cancellation) {
        StepRecording.Loop loop = recording
                .runs
                .program
                .probed()
                .probes()
                .loopAround(current.lastSite())
                .orElseThrow(() -> new BadInput("debug.no-loop"));
        seek(new StepSearch.NextTurn(current.call(), loop.start(), loop.end()), cancellation);
    }

    private void seek(StepSearch search, Cancellation cancellation) {
        current = recording
                .find(search, position() + 1, cancellation)
                .orElseGet(() -> recording.step(recording.total(), cancellation));
    }

    /** To the next run of a line, or else to its first. A line of the cell on the screen goes before another cell's. */
    public void moveToLine(long line, Cancellation cancellation) {
        int cell = recording.placeOfLine(current.line()).cell();
        List<Integer> candidates = recording.runs.program.probed().probes().map().sites().stream()
                .map(CodeMap.Site::line)
                .distinct()
                .filter(compiled -> recording.placeOfLine(compiled).line() == line)
                .toList();
        List<Integer> here = candidates.stream()
                .filter(compiled -> recording.placeOfLine(compiled).cell() == cell)
                .toList();
        if (candidates.isEmpty()) {
            throw recording.runs.program.probed().probes().tooLarge().stream()
                    .filter(method -> method.lines().stream()
                            .anyMatch(
                                    compiled -> recording.placeOfLine(compiled).line() == line))
                    .map(method -> new BadInput("debug.too-large", method.name()))
                    .findFirst()
                    .orElse(new BadInput("debug.no-code-at", line));
        }
        StepSearch search = new StepSearch.OnLines(here.isEmpty() ? candidates : here);
        current = recording
                .find(search, position() + 1, cancellation)
                .or(() -> recording.find(search, 1, cancellation))
                .orElseThrow(() -> new BadInput("debug.never-runs", line));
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
