package etude.worker.record;

import etude.worker.value.ValueParts;
import etude.worker.value.ValueText;
import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordRequest;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Collects the writes that made one value. Which array or object is meant is known only at the step of the question,
 * so each keeps a short list of its own until then.
 */
final class WriteHistory implements StepCollector {
    /** One more than is shown, to tell that there are more. */
    private static final int KEPT = 13;

    private static final int MOST_VIEWS = 10_000;

    /** {@code member} is the element or field, and is empty where the JDK changed the holder as a whole. */
    record NumberedWrite(long number, long step, int line, String member, String before, String after) {}

    /** A write, with the object that it changed and the path to that. */
    private record PlacedWrite(NumberedWrite write, Object holder, String path) {}

    private final RecordRequest.WritesTo request;

    /** The last name or index of the value in question. */
    private final String wantedMember;

    private final IdentityHashMap<Object, Deque<NumberedWrite>> toWantedMember = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Deque<NumberedWrite>> toContents = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> sourcesOfViews = new IdentityHashMap<>();
    private long count;
    private Optional<RecordAnswer> answer = Optional.empty();
    private boolean complete;

    WriteHistory(RecordRequest.WritesTo request) {
        this.request = request;
        wantedMember = request.path().isEmpty()
                ? request.variable().substring(request.variable().lastIndexOf('.') + 1)
                : request.path().get(request.path().size() - 1);
    }

    @Override
    public long nextAfter(long step) {
        return step < request.step() ? request.step() : NEVER;
    }

    @Override
    public boolean offer(long step, CallFrame frame, boolean resumed) {
        return step == request.step();
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public Optional<RecordAnswer> answer() {
        return answer;
    }

    /** A holder is a frame, an array, an object, or the class of a static field. */
    boolean wants(Object holder, String member) {
        return member.equals(wantedMember) || wantsContentsOf(holder);
    }

    boolean wantsContentsOf(Object holder) {
        return request.withContents() && !(holder instanceof Class) && !(holder instanceof CallFrame);
    }

    /** A write that changes nothing is left out. */
    void add(Object holder, String member, String before, String after, CallFrame writer, int line) {
        if (!before.equals(after) || after.contains("…")) {
            NumberedWrite write = new NumberedWrite(++count, writer.recorder.steps, line, member, before, after);
            if (member.equals(wantedMember)) {
                keep(write, holder instanceof CallFrame frame ? historyIn(frame) : listOf(holder, toWantedMember));
            }
            if (wantsContentsOf(holder)) {
                keep(write, listOf(holder, toContents));
            }
        }
    }

    /** The element in question within a container, as text; empty if it has none. */
    String wantedElementOf(Object container) {
        return Character.isDigit(wantedMember.charAt(0))
                ? ValueParts.slotOf(container, wantedMember)
                        .map(slot -> ValueText.of(slot.value()))
                        .orElse("")
                : "";
    }

    /** Takes what a call into the JDK did to the element in question; {@code before} is as {@link #wantedElementOf} gave it. */
    void addElementChange(Object container, String before, CallFrame writer) {
        String after = wantedElementOf(container);
        if (!after.equals(before) && !after.isEmpty()) {
            keep(
                    new NumberedWrite(++count, writer.recorder.steps, writer.line, wantedMember, before, after),
                    listOf(container, toWantedMember));
        }
    }

    /** A view is an iterator, an entry, a sublist or the like. */
    void addView(Object view, Object source) {
        Object container = containerBehind(source);
        if (sourcesOfViews.size() >= MOST_VIEWS) {
            sourcesOfViews.clear();
        }
        sourcesOfViews.put(view, container);
    }

    Object containerBehind(Object view) {
        return sourcesOfViews.getOrDefault(view, view);
    }

    /** It is kept in the frame, so that it goes when the call does. */
    private static Deque<NumberedWrite> historyIn(CallFrame frame) {
        frame.history = frame.history == null ? new ArrayDeque<>() : frame.history;
        return frame.history;
    }

    private static Deque<NumberedWrite> listOf(Object holder, IdentityHashMap<Object, Deque<NumberedWrite>> lists) {
        return lists.computeIfAbsent(holder, any -> new ArrayDeque<>(1));
    }

    private static void keep(NumberedWrite write, Deque<NumberedWrite> writes) {
        writes.addFirst(write);
        if (writes.size() > KEPT) {
            writes.removeLast();
        }
    }

    /** Leaves no answer if there is no such value in scope. */
    @Override
    public void take(OpenStep step) {
        complete = true;
        Scope.NamedValue variable = step.valuesInScope().get(request.variable());
        if (variable == null) {
            return;
        }
        Object holder = variable.holder();
        Object value = variable.value();
        for (String member : request.path()) {
            Optional<ValueParts.Slot> slot = value == null ? Optional.empty() : ValueParts.slotOf(value, member);
            if (slot.isEmpty()) {
                return;
            }
            holder = Objects.requireNonNull(value);
            value = slot.get().value();
        }
        answer = Optional.of(historyOf(value, holder));
    }

    private RecordAnswer historyOf(@Nullable Object value, Object holder) {
        TreeSet<PlacedWrite> latest = new TreeSet<>(Comparator.comparingLong(placed -> -placed.write.number));
        for (NumberedWrite write :
                holder instanceof CallFrame frame ? historyIn(frame) : listOf(holder, toWantedMember)) {
            latest.add(new PlacedWrite(write, holder, ""));
        }
        if (request.withContents() && value != null) {
            ValueParts.walk(value, (part, path) -> {
                for (NumberedWrite write : toContents.getOrDefault(part, new ArrayDeque<>(0))) {
                    latest.add(new PlacedWrite(write, part, path + ValueParts.stepTo(write.member)));
                    if (latest.size() > KEPT) {
                        latest.pollLast();
                    }
                }
            });
        }
        List<RecordLog.PastWrite> writes = latest.stream()
                .map(placed -> new RecordLog.PastWrite(
                        placed.write.step, placed.write.line, placed.path, placed.write.before, placed.write.after))
                .toList();
        return new RecordAnswer.ValueHistory(
                ValueText.of(value, VariableStates.LONGEST_TEXT),
                writes,
                ValueParts.hasContents(value),
                !latest.isEmpty() && !stillHolds(latest.first(), value));
    }

    private static boolean stillHolds(PlacedWrite placed, @Nullable Object value) {
        Optional<ValueParts.Slot> now = placed.path.isEmpty()
                ? Optional.of(new ValueParts.Slot(value))
                : placed.write.member.isEmpty()
                        ? Optional.of(new ValueParts.Slot(placed.holder))
                        : ValueParts.slotOf(placed.holder, placed.write.member);
        return now.isEmpty() || ValueText.of(now.get().value()).equals(placed.write.after);
    }
}
