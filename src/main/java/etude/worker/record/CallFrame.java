package etude.worker.record;

import etude.worker.wire.CodeMap;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The recorder's copy of one call's local variables. So that a write costs no object, a value is kept, and passed to a
 * hook, as a pair: the bits of a primitive and null, or 0 and an object.
 */
final class CallFrame {
    /** The calls of one thread. */
    static final class CallStack {
        final Thread thread = Thread.currentThread();

        @Nullable
        CallFrame top;

        /** The innermost of the calls that the latest exception ended. */
        @Nullable
        CallFrame leftByException;
    }

    final Recorder recorder;
    final int methodNumber;
    final Class<?> owner;
    final CallStack stack;
    final @Nullable CallFrame caller;

    /** Calls are numbered as they begin. */
    final long number;

    final int depth;

    /** The method's slots, and then for each local, from the end, the step that last brought it into scope. */
    final long[] bits;

    final @Nullable Object[] objects;
    int line;
    int site;

    /** The step at which the run of {@link #line} began. */
    long lineStep;

    /** The writes to the local whose origin is asked for. */
    @Nullable
    Deque<WriteHistory.NumberedWrite> history;

    /** The container that this call is now having the JDK change, and what it held if anybody is watching. */
    @Nullable
    Object changing;

    ContainerHooks.@Nullable Snapshot beforeChange;

    CallFrame(Recorder recorder, int methodNumber, Class<?> owner, long number) {
        this.recorder = recorder;
        this.methodNumber = methodNumber;
        this.owner = owner;
        this.number = number;
        stack = recorder.stack();
        caller = stack.top;
        depth = caller == null ? 1 : caller.depth + 1;
        bits = new long[method().slots() + method().locals().size()];
        objects = new Object[method().locals().size()];
    }

    CodeMap.MappedMethod method() {
        return recorder.methods[methodNumber];
    }

    /** Notes that the call does something with a value. Returns the step in which it does, if that is being kept. */
    @Nullable
    OpenStep act(long valueBits, @Nullable Object value) {
        // Any other hashCode could be the learner's, or differ from run to run.
        boolean isHashable =
                value instanceof String || value instanceof Integer || value instanceof Long || value instanceof Double;
        return recorder.act(this, valueBits + (value != null && isHashable ? value.hashCode() : 0));
    }

    void declare(int local) {
        bits[bits.length - 1 - local] = recorder.steps;
    }

    /** Whether a step that began at this site has the local as it ends. */
    boolean isInScope(int local, int firstSite) {
        for (int inScope : recorder.sites[firstSite].slots()) {
            if (inScope == local) {
                return true;
            }
        }
        return bits[bits.length - 1 - local] >= lineStep;
    }

    String nameOf(int local) {
        return method().locals().get(local).name();
    }

    String typeOf(int local) {
        return method().locals().get(local).type();
    }

    @Nullable
    Object valueOf(int local) {
        return decode(bits[local], objects[local], typeOf(local));
    }

    /** {@code type} is a JVM descriptor. Every kind of whole number comes out as a Long. */
    static @Nullable Object decode(long bits, @Nullable Object object, String type) {
        return switch (type) {
            case "Z" -> bits != 0;
            case "C" -> (char) bits;
            case "F" -> Float.intBitsToFloat((int) bits);
            case "D" -> Double.longBitsToDouble(bits);
            case "B", "S", "I", "J" -> bits;
            default -> object;
        };
    }

    /** A site's name with its indexes worked out. */
    String nameAt(int siteNumber) {
        CodeMap.Site named = recorder.sites[siteNumber];
        String name = named.name();
        for (int slot : named.slots()) {
            int at = name.indexOf(CodeMap.INDEX);
            name = name.substring(0, at) + bits[slot] + name.substring(at + 1);
        }
        return name;
    }
}
