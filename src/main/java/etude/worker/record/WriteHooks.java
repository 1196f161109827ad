package etude.worker.record;

import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** What recorded code calls as it writes variables, elements and fields, and changes collections. */
public final class WriteHooks {
    private static String stateBeforeCall = "";

    private WriteHooks() {}

    public static void parameter(long bits, @Nullable Object object, Object call, int local) {
        CallFrame frame = (CallFrame) call;
        frame.bits[local] = bits;
        frame.objects[local] = object;
        WriteHistory history = frame.recorder.history;
        if (history != null && history.wants(frame, frame.nameOf(local))) {
            history.add(
                    frame,
                    new RecordLog.PastWrite(
                            frame.recorder.steps,
                            frame.caller == null ? 0 : frame.caller.line,
                            frame.nameOf(local),
                            "",
                            ValueText.of(frame.valueOf(local))));
        }
    }

    public static void local(long bits, @Nullable Object object, Object call, int local, boolean isFirst) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits, object);
        if (step != null || frame.recorder.history != null) {
            noteLocal(step, frame, local, CallFrame.decode(bits, object, frame.typeOf(local)), isFirst);
        }
        frame.bits[local] = bits;
        frame.objects[local] = object;
    }

    private static void noteLocal(
            @Nullable OpenStep step, CallFrame frame, int local, @Nullable Object value, boolean isFirst) {
        String name = frame.nameOf(local);
        WriteHistory history = frame.recorder.history;
        if (history != null && history.wants(frame, name)) {
            // A variable that is declared anew has no past.
            frame.history = isFirst ? null : frame.history;
            history.add(frame, frame.write(name, isFirst ? "" : ValueText.of(frame.valueOf(local)), value));
        }
        if (step != null) {
            step.locals.add(local);
            step.wrote(name, value, isFirst || !ValueText.of(value).equals(ValueText.of(frame.valueOf(local))));
        }
    }

    /** Called before the write, which may yet throw. */
    public static void element(
            @Nullable Object array, int index, long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits + index, object);
        Recorder recorder = frame.recorder;
        recorder.lastWrites[site] = recorder.steps;
        if ((step != null || recorder.history != null)
                && array != null
                && index >= 0
                && index < Array.getLength(array)) {
            String type = array instanceof boolean[] ? "Z" : recorder.sites[site].type();
            noteElement(step, frame, array, index, CallFrame.decode(bits, object, type), site);
        }
    }

    private static void noteElement(
            @Nullable OpenStep step, CallFrame frame, Object array, int index, @Nullable Object value, int site) {
        WriteHistory history = frame.recorder.history;
        if (history != null && history.wants(array, Integer.toString(index))) {
            history.add(array, frame.write(Integer.toString(index), ValueText.of(Array.get(array, index)), value));
        }
        if (step != null) {
            frame.recorder.scope.stages.forget(array);
            step.wrote(
                    frame.nameAt(site) + "[" + index + "]",
                    value,
                    !ValueText.of(value).equals(ValueText.of(Array.get(array, index))));
        }
    }

    /** Called after the write, with what the field held; {@code holder} is null for a static field. */
    public static void field(
            @Nullable Object holder,
            long oldBits,
            @Nullable Object oldObject,
            long bits,
            @Nullable Object object,
            Object call,
            int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits, object);
        WriteHistory history = frame.recorder.history;
        if (step == null && history == null) {
            return;
        }
        CodeMap.Site written = frame.recorder.sites[site];
        String member = written.name().substring(written.name().lastIndexOf('.') + 1);
        Object owner = holder == null ? WriteHistory.STATICS : holder;
        Object value = CallFrame.decode(bits, object, written.type());
        if (history != null && history.wants(owner, member)) {
            history.add(
                    owner,
                    frame.write(member, ValueText.of(CallFrame.decode(oldBits, oldObject, written.type())), value));
        }
        if (step != null) {
            step.wrote(frame.nameAt(site), value, oldBits != bits || oldObject != object);
        }
    }

    /** Before a JDK method that may change an array or a collection. */
    public static void mayChange(@Nullable Object target) {
        Recorder recorder = Recorder.active();
        WriteHistory history = recorder.history;
        stateBeforeCall = target == null
                ? ""
                : history != null
                        ? history.stateOf(target)
                        : recorder.open != null ? ValueText.sizeOf(target) + ValueText.of(target) : "";
    }

    public static void mayHaveChanged(@Nullable Object target, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        Recorder recorder = frame.recorder;
        OpenStep step = frame.act(0, null);
        recorder.lastWrites[site] = recorder.steps;
        WriteHistory history = recorder.history;
        if (history != null && target != null) {
            history.add(
                    target,
                    new RecordLog.PastWrite(
                            recorder.steps,
                            frame.line,
                            history.keyOfState(),
                            stateBeforeCall,
                            history.stateOf(target)));
        }
        if (step != null) {
            recorder.scope.stages.forget(target);
            String state = ValueText.sizeOf(target) + ValueText.of(target);
            // What is shown only in part may have changed out of sight.
            if (!state.equals(stateBeforeCall) || state.contains("…")) {
                step.wrote(frame.nameAt(site), target, true);
            }
        }
    }
}
