package etude.worker.record;

import org.jspecify.annotations.Nullable;

/** What recorded code calls in place of each comparison. A {@code relation} is the sum of the outcomes that make it true. */
public final class ComparisonHooks {
    public static final int LESS = 1;
    public static final int EQUAL = 2;
    public static final int GREATER = 4;

    /** NaN beside any number, or two different objects. */
    public static final int UNORDERED = 8;

    private ComparisonHooks() {}

    public static boolean integers(int site, int relation, long left, long right) {
        boolean result = (relation & (left < right ? LESS : left == right ? EQUAL : GREATER)) != 0;
        // The commonest kind boxes its operands only for a step that is kept.
        OpenStep step = stepComparing(result);
        if (step != null) {
            step.compared(site, left, right, result);
        }
        return result;
    }

    public static boolean characters(int site, int relation, char left, char right) {
        return compared(site, left, right, (relation & outcomeOf(left, right)) != 0);
    }

    public static boolean floats(int site, int relation, float left, float right) {
        return compared(site, left, right, (relation & outcomeOf(left, right)) != 0);
    }

    public static boolean doubles(int site, int relation, double left, double right) {
        return compared(site, left, right, (relation & outcomeOf(left, right)) != 0);
    }

    public static boolean objects(int site, int relation, @Nullable Object left, @Nullable Object right) {
        return compared(site, left, right, (relation & (left == right ? EQUAL : UNORDERED)) != 0);
    }

    private static int outcomeOf(double left, double right) {
        return left < right ? LESS : left == right ? EQUAL : left > right ? GREATER : UNORDERED;
    }

    private static boolean compared(int site, @Nullable Object left, @Nullable Object right, boolean result) {
        OpenStep step = stepComparing(result);
        if (step != null) {
            step.compared(site, left, right, result);
        }
        return result;
    }

    private static @Nullable OpenStep stepComparing(boolean result) {
        CallFrame frame = Recorder.active().stack().top;
        return frame == null ? null : frame.act(result ? 1 : 0, null);
    }
}
