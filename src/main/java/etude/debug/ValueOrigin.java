package etude.debug;

import etude.engine.Cancellation;
import etude.engine.source.Place;
import etude.text.BadInput;
import etude.text.Printable;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordRequest;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The writes that made a value what it is, latest first; {@code hasEarlier} says that older ones are left out. */
public record ValueOrigin(String name, String value, List<OriginWrite> writes, boolean hasEarlier) {
    private static final int SHOWN = 12;
    private static final Pattern NAME =
            Pattern.compile("(?U)((?:this\\.)?[\\w$]+)((?:\\[[\\w$]+]|\\.get\\([\\w$]+\\)|\\.[\\w$]+)*)");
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
        Matcher parts = NAME.matcher(name);
        RecordLog.Variable root = parts.matches() ? scope.get(parts.group(1)) : null;
        if (root == null) {
            throw unknown;
        }
        List<String> path = MEMBER.matcher(parts.group(2))
                .results()
                .map(member -> member.group(3) != null
                        ? member.group(3)
                        : indexOf(Objects.requireNonNullElse(member.group(1), member.group(2)), scope)
                                .orElseThrow(() -> unknown))
                .toList();
        boolean withContents = path.isEmpty()
                && (root.form() != RecordLog.Form.SINGLE || root.text().matches(".*[}\"]"));
        List<RecordLog.PastWrite> writes = recording
                .rerun(new RecordRequest.WritesTo(step.number(), root.name(), path, withContents), cancellation)
                .origin()
                .orElseThrow(() -> unknown);
        List<Long> numbers = writes.stream()
                .limit(SHOWN)
                .map(RecordLog.PastWrite::step)
                .filter(number -> number > 0)
                .distinct()
                .toList();
        List<RecordLog.RecordedStep> steps = numbers.isEmpty()
                ? List.of()
                : recording
                        .rerun(new RecordRequest.StepReads(numbers), cancellation)
                        .steps();
        String value = path.isEmpty()
                ? root.text()
                : writes.stream().findFirst().map(RecordLog.PastWrite::after).orElse("");
        return new ValueOrigin(
                name,
                value,
                writes.stream()
                        .limit(SHOWN)
                        .map(write -> new OriginWrite(
                                write,
                                write.line() == 0 ? Optional.empty() : Optional.of(recording.placeOfLine(write.line())),
                                readsOf(write, steps)))
                        .toList(),
                writes.size() > SHOWN);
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
