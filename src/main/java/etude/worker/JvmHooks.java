package etude.worker;

import etude.worker.wire.Ending;
import etude.worker.wire.RunUsage;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the learner's rewritten bytecode calls instead of touching the JVM itself. This is what lets
 * one process run hundreds of tests, and stop a loop on any JDK.
 */
public final class JvmHooks {

    private static final int FREE_PRINTS = 100;

    static long steps;
    static long stepLimit = Long.MAX_VALUE;
    static int activity;
    private static int freePrints;
    static long copiedCharacters;
    static boolean unflushed;
    static volatile boolean stopped;
    private static volatile @Nullable LearnerThreads execution;

    private JvmHooks() {}

    /** Unwinds a thread whose code has been stopped. */
    static final class Stop extends Error {}

    static void begin(LearnerThreads current) {
        execution = current;
        steps = 0;
        activity = RunUsage.COMPUTING;
        freePrints = FREE_PRINTS;
        copiedCharacters = 0;
        unflushed = false;
        stopped = false;
    }

    /** Called on every turn of a loop and entry to a method. */
    public static void step() {
        if (++steps > stepLimit) {
            current().end(Ending.OUT_OF_TIME);
        }
        if (stopped) {
            throw current().stopHere();
        }
    }

    /** Ends the running code from within. */
    static void end(Ending how) {
        current().end(how);
        throw new Stop();
    }

    /** The first prints count as computing: a long text that is printed at once takes time, and no advice would help. */
    public static void doing(int newActivity) {
        boolean isEarlyPrint = newActivity == RunUsage.PRINTING && freePrints > 0;
        freePrints -= isEarlyPrint ? 1 : 0;
        activity = isEarlyPrint ? RunUsage.COMPUTING : newActivity;
    }

    /** Called before a builder makes its string, as it does for each {@code +=}. Short ones cost next to nothing. */
    public static void makesString(@Nullable StringBuilder text) {
        copiedCharacters += text != null && text.length() > 1000 ? text.length() : 0;
    }

    public static void buffered(boolean pending) {
        unflushed = pending;
    }

    public static void exit(int status) {
        current().exit(status);
        throw new Stop();
    }

    public static void exit(Runtime runtime, int status) {
        exit(status);
    }

    public static void halt(Runtime runtime, int status) {
        current().halt(status);
        throw new Stop();
    }

    public static boolean removeShutdownHook(Runtime runtime, Thread hook) {
        return current().removeShutdownHook(hook);
    }

    /** A judge gives no console. JDK 22 to 24 would make one out of the worker's channel. */
    public static java.io.@Nullable Console console() {
        return null;
    }

    /** Refused, as it is since JDK 18, for it would bind the worker too. */
    @SuppressWarnings({"removal", "DoNotCallSuggester"})
    public static void setSecurityManager(@Nullable SecurityManager manager) {
        throw new UnsupportedOperationException("A security manager cannot be set");
    }

    public static void addShutdownHook(Runtime runtime, Thread hook) {
        current().addShutdownHook(hook);
    }

    public static FileDescriptor in() throws IOException {
        return current().streams.inputDescriptor();
    }

    public static FileDescriptor out() throws IOException {
        return current().streams.outputDescriptor();
    }

    /** The name under which to open a file: the worker's own standard streams are its channel. */
    public static @Nullable String fileName(@Nullable String name) {
        StandardStreams streams = current().streams;
        if ("/dev/stdout".equals(name)) {
            streams.endBatching();
            return streams.scratch.printed().getPath();
        }
        return "/dev/stdin".equals(name) ? streams.scratch.input().getPath() : name;
    }

    /** Stands for {@code IO.readln}, which would keep its reader from one test to the next. */
    public static @Nullable String readln() throws IOException {
        return current().streams.readLine();
    }

    public static @Nullable String readln(String prompt) throws IOException {
        System.out.print(prompt);
        return readln();
    }

    /** For an exit that went round these hooks, by reflection. */
    static void onShutdown() {
        LearnerThreads last = execution;
        if (last != null) {
            last.streams.endBatching();
        }
    }

    private static LearnerThreads current() {
        return Objects.requireNonNull(execution);
    }
}
