package etude.debug;

import etude.engine.Cancellation;
import etude.engine.source.Place;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Printable;
import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The writes that made a value what it is, latest first.
 *
 * @param notes what the list leaves out
 */
public record ValueOrigin(String name, String value, List<OriginWrite> writes, List<Message> notes) {
    private static final int SHOWN = 12;
    private static final int LONGEST_NAME = 200;
    private static final Pattern NAME = Pattern.compile("(?U)[\\w$]+(\\[[\\w$]+]|\\.get\\([\\w$]+\\)|\\.[\\w$]+)*");
    private static final Pattern MEMBER = Pattern.compile("(?U)\\[([\\w$]+)]|\\.get\\(([\\w$]+)\\)|\\.([\\w$]+)");

    /** The place is empty for an argument of the first call. */
    public record OriginWrite(RecordLog.PastWrite write, Optional<Place> place, List<RecordLog.Write> reads) {}

    static ValueOrigin of(Recording recording, RecordLog.RecordedStep step, String typed, Cancellation cancellation) {
        String name = typed.replaceAll("\\s", "");
        Map<String, RecordLog.Variable> scope = new LinkedHashMap<>();
        recording
                .variablesAt(step)
                .forEach(variable -> scope.put(variable.state().name(), variable.state()));
        BadInput unknown =
                new BadInput("debug.not-in-scope", Printable.cut(name, 40), String.join(", ", scope.keySet()));
        if (name.length() > LONGEST_NAME || !NAME.matcher(name).matches()) {
            throw new BadInput("debug.origin-what");
        }
        // A hidden field's name has a dot of its own, as in this.x or Main.count.
        String variable = scope.keySet().stream()
                .filter(known -> name.matches(Pattern.quote(known) + "([.\\[].*)?"))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> unknown);
        List<String> path = MEMBER.matcher(name.substring(variable.length()))
                .results()
                .map(member -> member.group(3) != null
                        ? member.group(3)
                        : indexOf(Objects.requireNonNullElse(member.group(1), member.group(2)), scope)
                                .orElseThrow(() -> new BadInput("debug.origin-what")))
                .toList();
        Function<Boolean, RecordAnswer.ValueHistory> ask = withContents -> (RecordAnswer.ValueHistory) recording
                .rerun(new RecordRequest.WritesTo(step.number(), variable, path, withContents), cancellation)
                .answer()
                .orElseThrow(() -> unknown);
        // Following every object's contents is slow, so it is left until the value is known to have some.
        boolean isContainer =
                path.isEmpty() && Objects.requireNonNull(scope.get(variable)).form() != RecordLog.Form.SINGLE;
        RecordAnswer.ValueHistory history = ask.apply(isContainer);
        return of(name, history.hasContents() && !isContainer ? ask.apply(true) : history, recording, cancellation);
    }

    private static ValueOrigin of(
            String name, RecordAnswer.ValueHistory history, Recording recording, Cancellation cancellation) {
        List<RecordLog.PastWrite> writes =
                history.writes().stream().limit(SHOWN).toList();
        List<Long> numbers = writes.stream()
                .map(RecordLog.PastWrite::step)
                .filter(number -> number > 0)
                .distinct()
                .toList();
        List<RecordLog.RecordedStep> steps = numbers.isEmpty()
                ? List.of()
                : recording
                        .rerun(new RecordRequest.StepReads(numbers), cancellation)
                        .steps();
        List<Message> notes = new ArrayList<>(recording.skippedMethods());
        if (history.hasUnseenChange()) {
            notes.add(Message.of("debug.origin-unseen"));
        }
        if (history.writes().size() > SHOWN) {
            notes.add(Message.of("debug.origin-earlier"));
        } else if (writes.isEmpty() && notes.isEmpty()) {
            notes.add(Message.of("debug.origin-none"));
        }
        return new ValueOrigin(
                name,
                history.value(),
                writes.stream()
                        .map(write -> new OriginWrite(
                                write,
                                write.line() == 0 ? Optional.empty() : Optional.of(recording.placeOfLine(write.line())),
                                readsOf(write, steps)))
                        .toList(),
                notes);
    }

    private static Optional<String> indexOf(String index, Map<String, RecordLog.Variable> scope) {
        return Optional.of(scope.containsKey(index) ? scope.get(index).text() : index)
                .filter(number -> number.matches("[0-9]{1,9}"));
    }

    /** What the line read, elements first, but for the value that it then replaced. */
    private static List<RecordLog.Write> readsOf(RecordLog.PastWrite write, List<RecordLog.RecordedStep> steps) {
        Set<String> seen = new HashSet<>();
        return steps.stream()
                .filter(step -> step.number() == write.step())
                .flatMap(step -> step.reads().stream()
                        .filter(read -> step.writes().stream()
                                .noneMatch(written -> written.name().equals(read.name())
                                        && written.value().equals(write.after()))))
                .filter(read -> seen.add(read.name()))
                .sorted(Comparator.comparing(read -> !read.name().contains("[")))
                .toList();
    }
}
