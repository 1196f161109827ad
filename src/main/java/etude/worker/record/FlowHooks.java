package etude.worker.record;

import etude.worker.value.ValueText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What recorded code calls as it enters methods, lines and loops, and as it returns. */
public final class FlowHooks {
    /** The JVM's stack overflows at a depth that differs from run to run, so recursion is ended at this one. */
    private static final int DEEPEST = 1_000_000;

    private static final int STACK_FACTOR = 8;
    private static final long LARGEST_STACK = 512L << 20;
    private static final int THREAD_HEAD_START_MILLIS = 20_000;

    private FlowHooks() {}

    /** Returns the call's {@link CallFrame}, which the other hooks are given. */
    public static Object enter(int method, Class<?> owner) {
        ValueText.refuseIfInspecting();
        CallFrame frame = Recorder.active().newFrame(method, owner);
        if (frame.depth > DEEPEST) {
            throw new StackOverflowError();
        }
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
        if (frame.stack.top != frame) {
            // An exception leaves its callees without an exit.
            frame.stack.leftByException = frame.stack.top;
            frame.stack.top = frame;
        }
        if (line != frame.line) {
            frame.line = line;
            frame.recorder.beginStep(frame, false);
        } else {
            frame.recorder.passSite(frame);
        }
    }

    /** A loop that stands on one line takes a step for each turn; {@code slot} keeps the step of its last. */
    public static void loopStart(Object call, int site, int line, int slot) {
        CallFrame frame = (CallFrame) call;
        if (frame.bits[slot] >= frame.lineStep) {
            frame.line = 0;
        }
        line(call, site, line);
        frame.bits[slot] = frame.recorder.steps;
        frame.recorder.passLoopStart(frame);
    }

    public static void returns(long bits, @Nullable Object object, Object call, int site) {
        CallFrame frame = (CallFrame) call;
        OpenStep step = frame.act(bits, object);
        if (step != null) {
            step.returned =
                    Optional.of(ValueText.of(CallFrame.decode(bits, object, frame.recorder.sites[site].type())));
        }
    }

    /** Before a print, so that the text belongs to a step of the line that prints it. */
    public static void prints(Object call) {
        ((CallFrame) call).act(0, null);
    }

    /** Recorded calls have larger frames, so a thread that asks for a stack of its own size gets a larger one. */
    public static long stackSize(long wanted) {
        return Math.max(wanted, Math.min(wanted, LARGEST_STACK / STACK_FACTOR) * STACK_FACTOR);
    }

    /** Lets a new thread run until it ends or waits, so that a solution in its own thread takes the same steps each time. */
    public static void threadStarted(Object thread) throws InterruptedException {
        Thread other = (Thread) thread;
        for (int waited = 0;
                waited < THREAD_HEAD_START_MILLIS && !other.isDaemon() && other.getState() == Thread.State.RUNNABLE;
                waited += 2) {
            other.join(2);
        }
    }
}
