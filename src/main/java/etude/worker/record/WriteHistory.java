package etude.worker.record;

import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordRequest;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The latest writes that a question about one value's origin may need. Which array or object is meant
 * is known only at the step of the question, so each gets a short list of its own until then.
 */
final class WriteHistory implements StepCollector {
    /** The holder of static fields. */
    static final Object STATICS = new Object();

    private static final int KEPT = 13;

    private final RecordRequest.WritesTo query;
    private final String key;
    private final IdentityHashMap<Object, Deque<RecordLog.PastWrite>> contents = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Deque<RecordLog.PastWrite>> named = new IdentityHashMap<>();
    private Optional<List<RecordLog.PastWrite>> origin = Optional.empty();
    private boolean complete;

    WriteHistory(RecordRequest.WritesTo query) {
        this.query = query;
        key = query.path().isEmpty()
                ? query.variable().replace("this.", "")
                : query.path().get(query.path().size() - 1);
    }

    @Override
    public long nextAfter(long step) {
        return step < query.step() ? query.step() : NEVER;
    }

    @Override
    public boolean offer(long step, CallFrame frame, boolean resumed) {
        return step == query.step();
    }

    @Override
    public void take(OpenStep step) {
        origin = answer(step.valuesInScope());
        complete = true;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public Optional<List<RecordLog.PastWrite>> origin() {
        return origin;
    }

    boolean wants(Object holder, String member) {
        return member.equals(key) || (query.withContents() && holder != STATICS && !(holder instanceof CallFrame));
    }

    /** The element in question, or else the whole in short: for seeing what a JDK method does to it. */
    String stateOf(Object sequence) {
        if (query.withContents()) {
            return ValueText.of(sequence);
        }
        return isIndexInto(sequence)
                ? ValueText.guarded(() -> ValueText.of(ValueText.itemAt(sequence, Integer.parseInt(key))), "")
                : "";
    }

    String keyOfState() {
        return query.withContents() ? "" : key;
    }

    private boolean isIndexInto(Object sequence) {
        return Character.isDigit(key.charAt(0))
                && (sequence instanceof List || sequence.getClass().isArray())
                && Integer.parseInt(key) < ValueText.sizeOf(sequence);
    }

    /** A write that changes nothing is left out. */
    void add(Object holder, RecordLog.PastWrite write) {
        if (!write.before().equals(write.after()) || write.after().contains("…")) {
            Deque<RecordLog.PastWrite> writes = writesTo(holder, write.key().equals(key) ? named : contents);
            writes.addFirst(write);
            if (writes.size() > KEPT) {
                writes.removeLast();
            }
        }
    }

    private Deque<RecordLog.PastWrite> writesTo(
            Object holder, IdentityHashMap<Object, Deque<RecordLog.PastWrite>> lists) {
        if (holder instanceof CallFrame frame) {
            // Kept in the frame, so that it goes when the call does.
            frame.history = frame.history == null ? new ArrayDeque<>() : frame.history;
            return frame.history;
        }
        return lists.computeIfAbsent(holder, any -> new ArrayDeque<>(1));
    }

    /** Empty if there is no such value in scope. */
    private Optional<List<RecordLog.PastWrite>> answer(Map<String, ScopeReader.NamedValue> scope) {
        ScopeReader.NamedValue variable = scope.get(query.variable());
        if (variable == null) {
            return Optional.empty();
        }
        Object holder = variable.holder();
        Object value = variable.value();
        for (String member : query.path()) {
            holder = value;
            List<@Nullable Object> found = holder == null ? List.of() : memberOf(holder, member);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            value = found.get(0);
        }
        List<RecordLog.PastWrite> writes = new ArrayList<>(writesTo(Objects.requireNonNull(holder), named));
        if (query.withContents() && value != null) {
            writes.addAll(writesTo(value, contents));
        }
        writes.sort((first, second) -> Long.compare(second.step(), first.step()));
        return Optional.of(writes.subList(0, Math.min(KEPT, writes.size())));
    }

    private static List<@Nullable Object> memberOf(Object holder, String member) {
        if (Character.isDigit(member.charAt(0))) {
            return ValueText.guarded(
                    () -> Collections.singletonList(ValueText.itemAt(holder, Integer.parseInt(member))), List.of());
        }
        for (Field field : ValueText.fieldsOf(holder.getClass(), false)) {
            if (field.getName().equals(member)) {
                return Collections.singletonList(ValueText.read(field, holder));
            }
        }
        return List.of();
    }
}
