package etude.worker.record;

import org.jspecify.annotations.Nullable;

/** What recorded code calls as it indexes and reads its values. */
public final class AccessHooks {
    private AccessHooks() {}

    /** Keeps an index that is part of a name, as the 2 of {@code grid[2][j] = 0}. */
    public static void index(int index, Object call, int slot) {
        ((CallFrame) call).bits[slot] = index;
    }

    public static void read(long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.recorder.open;
        if (step != null && step.frame == frame && (object == null || ValueText.sizeOf(object) < 0)) {
            step.read(frame.nameAt(site), CallFrame.decode(bits, object, frame.recorder.sites[site].type()));
        }
    }
}
