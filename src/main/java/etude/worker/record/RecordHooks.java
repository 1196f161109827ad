package etude.worker.record;

import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What recorded bytecode calls. A frame is passed as an Object, since the learner's loader sees this class alone. */
public final class RecordHooks {
    /** The stack overflows at a depth that differs from run to run, and this does not. */
    private static final int DEEPEST = 1_000_000;

    private static final int THREAD_HEAD_START_MILLIS = 20_000;

    private static @Nullable Recorder recorder;
    private static ThreadLocal<CallFrame.CallStack> stacks = new ThreadLocal<>();
    private static CallFrame.@Nullable CallStack lastStack;
    private static long calls;
    private static String stateBeforeCall = "";
    private static @Nullable Object scannerOfText;
    private static boolean inWord;

    private RecordHooks() {}

    static void begin(@Nullable Recorder next) {
        recorder = next;
        stacks = ThreadLocal.withInitial(CallFrame.CallStack::new);
        lastStack = null;
        calls = 0;
        inWord = false;
    }

    private static Recorder recorder() {
        return Objects.requireNonNull(recorder);
    }

    private static CallFrame.CallStack stack() {
        CallFrame.CallStack stack = lastStack;
        if (stack == null || stack.thread != Thread.currentThread()) {
            stack = stacks.get();
            lastStack = stack;
        }
        return stack;
    }

    public static Object enter(int method, Class<?> owner) {
        if (ValueText.looking == Thread.currentThread()) {
            throw new ValueText.WouldRunLearnersCode();
        }
        CallFrame frame = new CallFrame(recorder().methods[method], owner, stack(), ++calls);
        if (frame.depth > DEEPEST) {
            throw new StackOverflowError();
        }
        recorder().started[method] = owner;
        frame.stack.top = frame;
        return frame;
    }

    public static void exit(Object call) {
        CallFrame frame = (CallFrame) call;
        frame.stack.top = frame.caller;
    }

    public static void line(Object call, int site, int line) {
        CallFrame frame = (CallFrame) call;
        frame.site = site;
        // An exception leaves its callees without an exit.
        frame.stack.top = frame;
        if (line != frame.line) {
            frame.line = line;
            recorder().beginStep(frame, false);
        } else if (frame == recorder().current) {
            recorder().lastSite = site;
        }
    }

    /** A loop that stands on one line takes a step for each turn. */
    public static void loopStart(Object call, int site, int line, int slot) {
        CallFrame frame = (CallFrame) call;
        if (frame.bits[slot] >= frame.lineStep) {
            frame.line = 0;
        }
        line(call, site, line);
        frame.bits[slot] = recorder().steps;
        recorder().passedLoopStart(frame, site);
    }

    /** The step in which a frame now acts, if it is kept. A line that goes on after a call takes a new one. */
    private static @Nullable OpenStep acting(CallFrame frame, long value) {
        Recorder active = recorder();
        if (frame != active.current) {
            active.beginStep(frame, true);
        }
        active.hash = active.hash * 31 + value;
        return active.open;
    }

    private static long hashOf(@Nullable Object value) {
        return value instanceof String || value instanceof Integer || value instanceof Long || value instanceof Double
                ? value.hashCode()
                : 0;
    }

    private static @Nullable Object valueOf(long bits, @Nullable Object object, String type) {
        return type.length() > 1 ? object : CallFrame.boxed(bits, type);
    }

    private static void remember(Object holder, CallFrame frame, String key, String before, @Nullable Object after) {
        Objects.requireNonNull(recorder().history)
                .add(holder, new RecordLog.PastWrite(recorder().steps, frame.line, key, before, ValueText.of(after)));
    }

    /** A value comes as bits or as an object, with 0 or null for the other. */
    public static void parameter(long bits, @Nullable Object object, Object call, int local) {
        CallFrame frame = (CallFrame) call;
        frame.bits[local] = bits;
        frame.objects[local] = object;
        WriteHistory history = recorder().history;
        if (history != null
                && history.wants(frame, frame.method.locals().get(local).name())) {
            history.add(
                    frame,
                    new RecordLog.PastWrite(
                            recorder().steps,
                            frame.caller == null ? 0 : frame.caller.line,
                            frame.method.locals().get(local).name(),
                            "",
                            ValueText.of(frame.valueOf(local))));
        }
    }

    public static void local(long bits, @Nullable Object object, Object call, int local, boolean isFirst) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = acting(frame, bits + hashOf(object));
        if (step != null || recorder().history != null) {
            noteLocal(
                    step,
                    frame,
                    local,
                    valueOf(bits, object, frame.method.locals().get(local).type()),
                    isFirst);
        }
        frame.bits[local] = bits;
        frame.objects[local] = object;
    }

    private static void noteLocal(
            @Nullable OpenStep step, CallFrame frame, int local, @Nullable Object value, boolean isFirst) {
        String name = frame.method.locals().get(local).name();
        WriteHistory history = recorder().history;
        if (history != null && history.wants(frame, name)) {
            // A variable that is declared anew has no past.
            frame.history = isFirst ? null : frame.history;
            remember(frame, frame, name, isFirst ? "" : ValueText.of(frame.valueOf(local)), value);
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
        OpenStep step = acting(frame, bits + hashOf(object) + index);
        Recorder active = recorder();
        active.lastWrites[site] = active.steps;
        if ((step != null || active.history != null) && array != null && index >= 0 && index < Array.getLength(array)) {
            noteElement(
                    step,
                    frame,
                    array,
                    index,
                    valueOf(bits, object, array instanceof boolean[] ? "Z" : active.sites[site].type()),
                    site);
        }
    }

    private static void noteElement(
            @Nullable OpenStep step, CallFrame frame, Object array, int index, @Nullable Object value, int site) {
        WriteHistory history = recorder().history;
        if (history != null && history.wants(array, Integer.toString(index))) {
            remember(array, frame, Integer.toString(index), ValueText.of(Array.get(array, index)), value);
        }
        if (step != null) {
            recorder().scope.stages.forget(array);
            step.wrote(
                    frame.nameAt(recorder().sites[site]) + "[" + index + "]",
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
        OpenStep step = acting(frame, bits + hashOf(object));
        WriteHistory history = recorder().history;
        if (step == null && history == null) {
            return;
        }
        CodeMap.Site written = recorder().sites[site];
        String member = written.name().substring(written.name().lastIndexOf('.') + 1);
        Object owner = holder == null ? WriteHistory.STATICS : holder;
        Object value = valueOf(bits, object, written.type());
        if (history != null && history.wants(owner, member)) {
            remember(owner, frame, member, ValueText.of(valueOf(oldBits, oldObject, written.type())), value);
        }
        if (step != null) {
            step.wrote(frame.nameAt(written), value, oldBits != bits || oldObject != object);
        }
    }

    public static void index(int index, Object call, int slot) {
        ((CallFrame) call).bits[slot] = index;
    }

    public static void read(long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = recorder().open;
        if (step != null && step.frame == frame && (object == null || ValueText.sizeOf(object) < 0)) {
            step.read(
                    frame.nameAt(recorder().sites[site]),
                    valueOf(bits, object, recorder().sites[site].type()));
        }
    }

    public static void returns(long bits, @Nullable Object object, Object call, int site) {
        OpenStep step = acting((CallFrame) call, bits + hashOf(object));
        if (step != null) {
            step.returned = Optional.of(
                    ValueText.of(valueOf(bits, object, recorder().sites[site].type())));
        }
    }

    /** Before a print. */
    public static void acts(Object call) {
        acting((CallFrame) call, 0);
    }

    /** Before a JDK method that may change an array or a collection. */
    public static void mayChange(@Nullable Object target) {
        WriteHistory history = recorder().history;
        stateBeforeCall = target == null
                ? ""
                : history != null
                        ? history.stateOf(target)
                        : recorder().open != null ? ValueText.sizeOf(target) + ValueText.of(target) : "";
    }

    public static void mayHaveChanged(@Nullable Object target, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        Recorder active = recorder();
        OpenStep step = acting(frame, 0);
        active.lastWrites[site] = active.steps;
        WriteHistory history = active.history;
        if (history != null && target != null) {
            history.add(
                    target,
                    new RecordLog.PastWrite(
                            active.steps, frame.line, history.keyOfState(), stateBeforeCall, history.stateOf(target)));
        }
        if (step != null) {
            active.scope.stages.forget(target);
            String state = ValueText.sizeOf(target) + ValueText.of(target);
            // What is shown only in part may have changed out of sight.
            if (!state.equals(stateBeforeCall) || state.contains("…")) {
                step.wrote(frame.nameAt(active.sites[site]), target, true);
            }
        }
    }

    /** {@code relation} has a bit for each of less, equal, greater and unordered that makes it true. */
    public static boolean integers(int site, int relation, long left, long right) {
        boolean result = (relation & (left < right ? 1 : left == right ? 2 : 4)) != 0;
        OpenStep step = comparing(result);
        if (step != null) {
            step.compared(site, left, right, result);
        }
        return result;
    }

    public static boolean characters(int site, int relation, char left, char right) {
        return compared(site, left, right, (relation & (left < right ? 1 : left == right ? 2 : 4)) != 0);
    }

    public static boolean floats(int site, int relation, float left, float right) {
        return compared(
                site, left, right, (relation & (left < right ? 1 : left == right ? 2 : left > right ? 4 : 8)) != 0);
    }

    public static boolean doubles(int site, int relation, double left, double right) {
        return compared(
                site, left, right, (relation & (left < right ? 1 : left == right ? 2 : left > right ? 4 : 8)) != 0);
    }

    public static boolean objects(int site, int relation, @Nullable Object left, @Nullable Object right) {
        return compared(site, left, right, (relation & (left == right ? 2 : 8)) != 0);
    }

    private static boolean compared(int site, @Nullable Object left, @Nullable Object right, boolean result) {
        OpenStep step = comparing(result);
        if (step != null) {
            step.compared(site, left, right, result);
        }
        return result;
    }

    private static @Nullable OpenStep comparing(boolean result) {
        CallFrame frame = stack().top;
        return frame == null ? null : acting(frame, result ? 1 : 0);
    }

    public static void scansText(Object scanner) {
        scannerOfText = scanner;
    }

    public static void tookWord(Object reader) {
        recorder().wordsRead += reader == scannerOfText ? 0 : 1;
    }

    public static void tookLine(@Nullable String line, Object reader) {
        for (int i = 0; line != null && reader != scannerOfText && i <= line.length(); i++) {
            tookByte(i < line.length() ? line.charAt(i) : ' ', reader);
        }
    }

    public static void tookByte(int value, Object reader) {
        recorder().wordsRead += value > ' ' && !inWord ? 1 : 0;
        inWord = value > ' ';
    }

    public static void tookBlock(Object reader) {
        recorder().wordsRead = Integer.MAX_VALUE;
    }

    /** Lets a new thread run until it ends or waits, so that a solution in its own thread takes the same steps each time. */
    public static void started(Object thread) throws InterruptedException {
        Thread other = (Thread) thread;
        for (int waited = 0;
                waited < THREAD_HEAD_START_MILLIS && !other.isDaemon() && other.getState() == Thread.State.RUNNABLE;
                waited += 2) {
            other.join(2);
        }
    }
}
