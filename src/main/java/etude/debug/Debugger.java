package etude.debug;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.record.ComparisonCalls;
import etude.engine.record.StepRecording;
import etude.engine.run.RunResult;
import etude.engine.source.Lexer;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import etude.worker.wire.CodeMap;
import etude.worker.wire.Ending;
import etude.worker.wire.RecordLog;
import etude.worker.wire.StepSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The learner's place in a recording, and the moves from it. */
public final class Debugger {
    private static final int OUTPUT_SHOWN = 200;
    private static final int TURNS_WATCHED = 300;

    private final Recording recording;
    private final InputCursor input;
    private RecordLog.RecordedStep current;
    private List<Message> ending = List.of();

    /** It starts at the end of a run that did not finish, since that is where the trouble shows. */
    public Debugger(Recording recording) {
        this.recording = recording;
        input = new InputCursor(recording.runs.solution.task() instanceof Task.Exercise ? "" : recording.input.text());
        current = recording.step(1, new Cancellation());
        if (!recording.result().finished() || recording.result().lostAThread()) {
            try {
                moveTo(recording.total(), new Cancellation());
            } catch (BadInput unrepeatable) {
                // The first steps are still true, and the notice says that there are no others.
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
        StepRecording.Loop loop =
                recording.runs.hooks.loopAround(current.lastSite()).orElseThrow(() -> new BadInput("debug.no-loop"));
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
        List<Integer> candidates = recording.runs.hooks.map().sites().stream()
                .map(CodeMap.Site::line)
                .distinct()
                .filter(compiled -> recording.placeOfLine(compiled).line() == line)
                .toList();
        List<Integer> here = candidates.stream()
                .filter(compiled -> recording.placeOfLine(compiled).cell() == cell)
                .toList();
        if (candidates.isEmpty()) {
            throw new BadInput("debug.no-code-at", line);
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
                position() == recording.total() ? ending() : List.of());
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

    private List<Message> ending() {
        RunResult run = recording.result();
        if (!ending.isEmpty()) {
            return ending;
        } else if (recording.wasInterrupted()) {
            ending = List.of(Message.of("debug.interrupted"));
        } else if (run.ending() == Ending.IDLE || run.ending() == Ending.OUT_OF_MEMORY) {
            ending = List.of(Message.of(run.ending() == Ending.IDLE ? "judge.idle" : "debug.out-of-memory"));
        } else if (recording.wasStopped()) {
            ending = List.of(endlessLoop());
        } else if (!run.failure().type().isEmpty()) {
            ending = List.of(Message.of("debug.threw", run.failure().headline()));
        } else {
            ending = List.of(Message.of("debug.finished"));
        }
        return ending;
    }

    /** The lines of the outermost call among the last steps, and those of their variables that stand still. */
    private Message endlessLoop() {
        List<RecordLog.RecordedStep> last = recording
                .window()
                .subList(
                        Math.max(0, recording.window().size() - TURNS_WATCHED),
                        recording.window().size());
        long call = last.stream().mapToLong(RecordLog.RecordedStep::call).min().orElseThrow();
        List<RecordLog.RecordedStep> turns =
                last.stream().filter(step -> step.call() == call).toList();
        List<Place> places = turns.stream()
                .map(step -> recording.placeOfLine(step.line()))
                .distinct()
                .sorted(Comparator.comparingInt(Place::line))
                .toList();
        Set<String> mentioned = places.stream()
                .flatMap(place -> Lexer.code(place.lineText()).stream())
                .map(Token::text)
                .collect(Collectors.toSet());
        Map<String, Set<String>> values = new LinkedHashMap<>();
        turns.stream()
                .flatMap(step -> recording.variablesAt(step).stream())
                .map(StepPicture.ShownVariable::state)
                .filter(state -> state.form() == RecordLog.Form.SINGLE && mentioned.contains(state.name()))
                .forEach(state -> values.computeIfAbsent(state.name(), any -> new HashSet<>())
                        .add(state.text()));
        String still = values.entrySet().stream()
                .filter(variable -> variable.getValue().size() == 1)
                .limit(6)
                .map(variable -> variable.getKey() + " = "
                        + variable.getValue().iterator().next())
                .collect(Collectors.joining(", "));
        int from = places.get(0).line();
        int to = places.get(places.size() - 1).line();
        Message loop = Message.of(from == to ? "debug.looping-line" : "debug.looping", from, to);
        return still.isEmpty() ? loop : loop.and(Message.of("debug.unchanging", still));
    }
}
