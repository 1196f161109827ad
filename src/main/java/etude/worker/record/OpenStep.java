package etude.worker.record;

import etude.worker.value.TouchedElements;
import etude.worker.value.ValueText;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A step that is being kept, while its line still runs. */
final class OpenStep {
    /** A line may hold a loop of the JDK's, or a long initialiser. */
    private static final int MOST_EVENTS = 200;

    private static final int MOST_CALLS = 8;

    final CallFrame frame;
    final List<Integer> loops = new ArrayList<>();
    private final List<RecordLog.Write> writes = new ArrayList<>();
    Optional<String> returned = Optional.empty();
    private final Map<String, Object> containers = new HashMap<>();
    private final TouchedElements touched = new TouchedElements();
    private final long number;
    private final int line;
    private final int firstSite;
    private final boolean resumed;
    private final List<RecordLog.Write> reads = new ArrayList<>();
    private final List<RecordLog.Comparison> comparisons = new ArrayList<>();
    private final List<String> calls = new ArrayList<>();

    OpenStep(long number, CallFrame frame, boolean resumed) {
        this.number = number;
        this.frame = frame;
        this.resumed = resumed;
        line = frame.line;
        firstSite = frame.site;
        for (CallFrame call = frame; call != null && calls.size() < MOST_CALLS; call = call.caller) {
            calls.add(call.method().name());
        }
    }

    synchronized void wrote(String name, @Nullable Object value, boolean changed) {
        containers.remove(name);
        if (writes.size() < MOST_EVENTS) {
            writes.add(new RecordLog.Write(name, ValueText.of(value), changed));
        }
    }

    /** A collection is shown as the step leaves it, since the line may go on to change what is inside it. */
    synchronized void changedContents(String name, Object container) {
        wrote(name, container, true);
        containers.put(name, container);
    }

    synchronized void touched(Object sequence, int index) {
        touched.add(sequence, index);
    }

    synchronized void read(String name, @Nullable Object value) {
        if (reads.size() < MOST_EVENTS) {
            reads.add(new RecordLog.Write(name, ValueText.of(value), false));
        }
    }

    synchronized void compared(int site, @Nullable Object left, @Nullable Object right, boolean result) {
        if (comparisons.size() < MOST_EVENTS) {
            comparisons.add(new RecordLog.Comparison(site, ValueText.of(left, 12), ValueText.of(right, 12), result));
        }
    }

    Map<String, Scope.NamedValue> valuesInScope() {
        return Scope.of(frame, locals());
    }

    private List<Integer> locals() {
        List<Integer> locals = new ArrayList<>();
        for (int local = 0; local < frame.objects.length; local++) {
            if (frame.isInScope(local, firstSite)) {
                locals.add(local);
            }
        }
        return locals;
    }

    /** To be called as the step ends, since it reads the state after it. */
    synchronized RecordLog.RecordedStep close(boolean withVariables) {
        Recorder recorder = frame.recorder;
        writes.replaceAll(write -> containers.containsKey(write.name())
                ? new RecordLog.Write(write.name(), ValueText.of(containers.get(write.name())), true)
                : write);
        Map<String, Scope.NamedValue> scope = withVariables ? valuesInScope() : Map.of();
        List<RecordLog.TouchedElement> elements = new ArrayList<>();
        scope.forEach((name, variable) -> elements.addAll(touched.within(name, variable.value())));
        return new RecordLog.RecordedStep(
                number,
                line,
                firstSite,
                recorder.lastSite,
                frame.number,
                resumed,
                List.copyOf(loops),
                calls,
                frame.depth,
                List.copyOf(writes),
                List.copyOf(reads),
                List.copyOf(comparisons),
                returned,
                recorder.variables.read(frame, scope, elements),
                withVariables ? locals() : List.of(),
                elements,
                InputHooks.wordsRead,
                recorder.printedBytes.getAsLong(),
                recorder.hash);
    }
}
