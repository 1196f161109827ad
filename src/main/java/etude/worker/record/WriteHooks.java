package etude.worker.record;

import etude.worker.value.ValueText;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What recorded code calls as it writes variables, elements and fields. */
public final class WriteHooks {
    private WriteHooks() {}

    public static void parameter(long bits, @Nullable Object object, Object call, int local) {
        CallFrame frame = (CallFrame) call;
        frame.bits[local] = bits;
        frame.objects[local] = object;
        WriteHistory history = frame.recorder.history;
        if (history != null && history.wants(frame, frame.nameOf(local))) {
            int line = frame.caller == null ? 0 : frame.caller.line;
            history.add(frame, frame.nameOf(local), "", ValueText.of(frame.valueOf(local)), frame, line);
        }
    }

    /** Called after the write. {@code isFirst} says that it brings the variable into scope. */
    public static void local(long bits, @Nullable Object object, Object call, int local, boolean isFirst) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits, object);
        if (step != null || frame.recorder.history != null) {
            noteLocal(step, frame, local, CallFrame.decode(bits, object, frame.typeOf(local)), isFirst);
        }
        frame.bits[local] = bits;
        frame.objects[local] = object;
        if (isFirst) {
            frame.declare(local);
        }
    }

    private static void noteLocal(
            @Nullable OpenStep step, CallFrame frame, int local, @Nullable Object value, boolean isFirst) {
        String name = frame.nameOf(local);
        WriteHistory history = frame.recorder.history;
        if (history != null && history.wants(frame, name)) {
            // A variable that is declared anew has no past.
            frame.history = isFirst ? null : frame.history;
            String before = isFirst ? "" : ValueText.of(frame.valueOf(local));
            history.add(frame, name, before, ValueText.of(value), frame, frame.line);
        }
        if (step != null) {
            step.wrote(name, value, isFirst || differs(frame.valueOf(local), value));
        }
    }

    /** Two values that are shown only in part may differ out of sight. */
    private static boolean differs(@Nullable Object before, @Nullable Object after) {
        String text = ValueText.of(after);
        return !text.equals(ValueText.of(before))
                || (text.contains("…") && (after instanceof String ? !after.equals(before) : after != before));
    }

    /** Called before the write, which may yet throw. */
    public static void element(
            @Nullable Object array, int index, long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits + index, object);
        Recorder recorder = frame.recorder;
        recorder.lastWrites[site] = recorder.steps;
        if ((step != null || recorder.history != null) && array != null && canStore(array, index, object)) {
            String type = array instanceof boolean[] ? "Z" : recorder.sites[site].type();
            noteElement(step, frame, array, index, CallFrame.decode(bits, object, type), site);
        }
    }

    private static boolean canStore(Object array, int index, @Nullable Object object) {
        return index >= 0
                && index < Array.getLength(array)
                && (object == null || array.getClass().getComponentType().isInstance(object));
    }

    private static void noteElement(
            @Nullable OpenStep step, CallFrame frame, Object array, int index, @Nullable Object value, int site) {
        WriteHistory history = frame.recorder.history;
        String member = Integer.toString(index);
        if (history != null && history.wants(array, member)) {
            history.add(array, member, ValueText.of(Array.get(array, index)), ValueText.of(value), frame, frame.line);
        }
        if (step != null) {
            frame.recorder.variables.stages.forget(array);
            step.touched(array, index);
            step.wrote(frame.nameAt(site) + "[" + index + "]", value, differs(Array.get(array, index), value));
        }
    }

    /** Called before the write; {@code holder} is null for a static field, and where the write is about to throw. */
    public static void field(
            @Nullable Object holder, Class<?> type, long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits, object);
        if (step != null || frame.recorder.history != null) {
            Field field = fieldAt(site, type, frame.recorder);
            Object owner = Modifier.isStatic(field.getModifiers()) ? field.getDeclaringClass() : holder;
            if (owner != null) {
                noteField(
                        step,
                        frame,
                        owner,
                        field,
                        CallFrame.decode(bits, object, frame.recorder.sites[site].type()),
                        site);
            }
        }
    }

    private static void noteField(
            @Nullable OpenStep step, CallFrame frame, Object owner, Field field, @Nullable Object value, int site) {
        WriteHistory history = frame.recorder.history;
        boolean isWanted = history != null && history.wants(owner, field.getName());
        if (step == null && !isWanted) {
            return;
        }
        // A protected field of the JDK's can be written, and yet not read from here.
        String before = ValueText.guarded(() -> ValueText.of(ValueText.read(field, owner)), "");
        if (history != null && isWanted) {
            history.add(owner, field.getName(), before, ValueText.of(value), frame, frame.line);
        }
        if (step != null) {
            step.wrote(frame.nameAt(site), value, before.isEmpty() || differs(ValueText.read(field, owner), value));
        }
    }

    private static Field fieldAt(int site, Class<?> type, Recorder recorder) {
        String path = recorder.sites[site].name();
        for (Class<?> owner = type; recorder.fields[site] == null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(path.substring(path.lastIndexOf('.') + 1))) {
                    recorder.fields[site] = field;
                }
            }
        }
        return Objects.requireNonNull(recorder.fields[site]);
    }
}
