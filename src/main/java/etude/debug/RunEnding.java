package etude.debug;

import etude.engine.run.RunResult;
import etude.engine.source.Lexer;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.text.Message;
import etude.worker.wire.Ending;
import etude.worker.wire.RecordLog;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says how a recorded run ended. The recording's window must be at its last step. */
final class RunEnding {
    private static final int STEPS_WATCHED = 300;
    private static final int MOST_NAMED = 6;

    private RunEnding() {}

    static Message of(Recording recording) {
        RunResult run = recording.result();
        if (recording.wasInterrupted()) {
            return Message.of("debug.interrupted");
        } else if (run.ending() == Ending.IDLE || run.ending() == Ending.OUT_OF_MEMORY) {
            return Message.of(run.ending() == Ending.IDLE ? "judge.idle" : "debug.out-of-memory");
        } else if (recording.wasStopped()) {
            return stopped(recording);
        }
        return run.failure().type().isEmpty()
                ? Message.of("debug.finished")
                : Message.of("debug.threw", run.failure().headline());
    }

    /** Names the loop of the outermost call among the last steps, if that call was still going round one. */
    private static Message stopped(Recording recording) {
        List<RecordLog.RecordedStep> window = recording.window();
        List<RecordLog.RecordedStep> last = window.subList(Math.max(0, window.size() - STEPS_WATCHED), window.size());
        long call = last.stream().mapToLong(RecordLog.RecordedStep::call).min().orElseThrow();
        List<RecordLog.RecordedStep> own =
                last.stream().filter(step -> step.call() == call).toList();
        int lastLine = own.get(own.size() - 1).line();
        List<RecordLog.RecordedStep> turns =
                own.stream().dropWhile(step -> step.line() != lastLine).toList();
        if (turns.stream().skip(1).allMatch(step -> step.loops().isEmpty())) {
            return Message.of("debug.stopped-here");
        }
        List<Place> places = turns.stream()
                .map(step -> recording.placeOfLine(step.line()))
                .distinct()
                .sorted(Comparator.comparingInt(Place::line))
                .toList();
        Place from = places.get(0);
        Place to = places.get(places.size() - 1);
        Message loop = from.isOnLineOf(to)
                ? Message.of("debug.looping-line", to.label())
                : Message.of("debug.looping", from.line(), to.label());
        String unchanged = unchangedIn(turns, places, recording);
        return unchanged.isEmpty() ? loop : loop.and(Message.of("debug.unchanging", unchanged));
    }

    /** The simple variables that these lines mention, and that these steps leave as they are. */
    private static String unchangedIn(List<RecordLog.RecordedStep> steps, List<Place> lines, Recording recording) {
        Set<String> mentioned = lines.stream()
                .flatMap(place -> Lexer.code(place.lineText()).stream())
                .map(Token::text)
                .collect(Collectors.toSet());
        Map<String, Set<String>> values = new LinkedHashMap<>();
        steps.stream()
                .flatMap(step -> recording.variablesAt(step).stream())
                .map(StepPicture.ShownVariable::state)
                .filter(state -> state.form() == RecordLog.Form.SINGLE
                        && mentioned.contains(state.name())
                        && !state.text().contains("…"))
                .forEach(state -> values.computeIfAbsent(state.name(), any -> new HashSet<>())
                        .add(state.text()));
        return values.entrySet().stream()
                .filter(variable -> variable.getValue().size() == 1)
                .limit(MOST_NAMED)
                .map(variable -> variable.getKey() + " = "
                        + variable.getValue().iterator().next())
                .collect(Collectors.joining(", "));
    }
}
