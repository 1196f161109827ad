package etude.worker.record;

import etude.worker.value.ValueParts;
import etude.worker.value.ValueText;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What recorded code calls around a method of the JDK's that changes an array, a collection or a string builder. */
public final class ContainerHooks {
    /** A container before the call. {@code element} is the one whose origin is asked for. */
    record Snapshot(int size, String text, String element) {}

    private ContainerHooks() {}

    /** {@code target} may turn out to be an object of the learner's own, whose methods report their writes themselves. */
    public static void mayChange(@Nullable Object target, Object call) {
        CallFrame frame = (CallFrame) call;
        WriteHistory history = frame.recorder.history;
        frame.changing = null;
        frame.beforeChange = null;
        if (target == null || !isContainer(target)) {
            return;
        }
        Object container = history == null ? target : history.containerBehind(target);
        frame.changing = container;
        if (history != null) {
            String text = history.wantsContentsOf(container) ? ValueText.of(container) : "";
            frame.beforeChange = new Snapshot(sizeOf(container), text, history.wantedElementOf(container));
        } else if (frame.recorder.open != null) {
            frame.beforeChange = new Snapshot(sizeOf(container), ValueText.of(container), "");
        }
    }

    private static boolean isContainer(Object value) {
        return ValueText.isJdk(value.getClass())
                || value instanceof Object[]
                || value instanceof Collection
                || value instanceof Map;
    }

    private static int sizeOf(Object container) {
        return container instanceof CharSequence text && ValueText.isJdk(text.getClass())
                ? text.length()
                : ValueText.sizeOf(container);
    }

    /** {@code onlyResizes} says that the call has changed nothing if the size is the same. */
    public static void mayHaveChanged(Object call, int site, boolean onlyResizes) {
        CallFrame frame = (CallFrame) call;
        Object container = frame.changing;
        if (container != null) {
            OpenStep step = frame.act(0, null);
            frame.recorder.lastWrites[site] = frame.recorder.steps;
            if (step != null || frame.recorder.history != null) {
                noteChange(step, frame, container, site, onlyResizes);
            }
        }
    }

    private static void noteChange(
            @Nullable OpenStep step, CallFrame frame, Object container, int site, boolean onlyResizes) {
        // There is none if the call began before the first step that is kept.
        Snapshot before = frame.beforeChange;
        frame.recorder.variables.stages.forgetAll();
        if (before != null && onlyResizes && before.size == sizeOf(container)) {
            return;
        }
        WriteHistory history = frame.recorder.history;
        if (history != null && before != null) {
            history.addElementChange(container, before.element, frame);
            if (history.wantsContentsOf(container)) {
                history.add(container, "", before.text, ValueText.of(container), frame, frame.line);
            }
        }
        if (step != null && ValueParts.hasContents(container)) {
            String text = ValueText.of(container);
            // What is shown only in part may have changed out of sight.
            if (before == null || !text.equals(before.text) || text.contains("…")) {
                step.changedContents(frame.nameAt(site), container);
            }
        }
    }

    /** After a call whose result may be a view of {@code source}, such as an iterator over it. */
    public static void viewMade(@Nullable Object result, Object source) {
        WriteHistory history = Recorder.active().history;
        if (history != null && result != null && (result instanceof Map.Entry || !(source instanceof Iterator))) {
            history.addView(result, source);
        }
    }
}
