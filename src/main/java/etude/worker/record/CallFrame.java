package etude.worker.record;

import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The recorder's copy of one call's local variables. Numbers are kept as bits, so that a write costs no object. */
final class CallFrame {
    /** The calls of one thread. */
    static final class CallStack {
        final Thread thread = Thread.currentThread();

        @Nullable
        CallFrame top;
    }

    final CodeMap.MappedMethod method;
    final Class<?> owner;
    final CallStack stack;
    final @Nullable CallFrame caller;
    final long serial;
    final int depth;
    final long[] bits;
    final @Nullable Object[] objects;
    int line;
    int site;

    /** The step at which the run of {@link #line} began. */
    long lineStep;

    @Nullable
    Deque<RecordLog.PastWrite> history;

    CallFrame(CodeMap.MappedMethod method, Class<?> owner, CallStack stack, long serial) {
        this.method = method;
        this.owner = owner;
        this.stack = stack;
        this.serial = serial;
        caller = stack.top;
        depth = caller == null ? 1 : caller.depth + 1;
        bits = new long[method.slots()];
        objects = new Object[method.locals().size()];
    }

    @Nullable
    Object valueOf(int local) {
        String type = method.locals().get(local).type();
        return type.length() > 1 ? objects[local] : boxed(bits[local], type);
    }

    static Object boxed(long bits, String type) {
        return switch (type) {
            case "Z" -> bits != 0;
            case "C" -> (char) bits;
            case "F" -> Float.intBitsToFloat((int) bits);
            case "D" -> Double.longBitsToDouble(bits);
            default -> bits;
        };
    }

    /** A site's name with its indexes worked out. */
    String nameAt(CodeMap.Site written) {
        String name = written.name();
        for (int slot : written.slots()) {
            int at = name.indexOf(CodeMap.INDEX);
            name = name.substring(0, at) + bits[slot] + name.substring(at + 1);
        }
        return name;
    }
}
