package etude.worker.record;

import etude.worker.value.ValueText;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** What recorded code calls as it indexes and reads its values. */
public final class AccessHooks {
    private AccessHooks() {}

    /** Keeps an index that is part of a name, as the 2 of {@code grid[2][j] = 0}. */
    public static void index(int index, Object call, int slot) {
        ((CallFrame) call).bits[slot] = index;
    }

    /** Before an element of an array, a list or a string is used. */
    public static void touch(@Nullable Object sequence, int index, Object call) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.recorder.open;
        if (step != null && step.frame == frame && sequence != null) {
            step.touched(sequence, index);
        }
    }

    public static void read(long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.recorder.open;
        if (step != null && step.frame == frame && (object == null || ValueText.sizeOf(object) < 0)) {
            step.read(frame.nameAt(site), CallFrame.decode(bits, object, frame.recorder.sites[site].type()));
        }
    }

    /** Called before the read. The bytecode does not tell an array of booleans from one of bytes, and the array does. */
    public static void readElement(@Nullable Object array, int index, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.recorder.open;
        if (step != null && step.frame == frame && array != null && index >= 0 && index < Array.getLength(array)) {
            step.read(frame.nameAt(site) + "[" + index + "]", Array.get(array, index));
        }
    }
}
