package etude.worker;

import etude.worker.wire.Usage;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the learner's rewritten bytecode calls instead of touching the JVM itself. This is what lets
 * one process run hundreds of tests, and stop a loop on any JDK.
 */
public final class Hooks {

    static long steps;
    static int activity;
    static boolean unflushed;
    static volatile boolean stopped;
    private static volatile @Nullable Execution execution;

    private Hooks() {}

    /** Unwinds a thread whose code has been stopped. */
    static final class Stop extends Error {}

    static void begin(Execution current) {
        execution = current;
        steps = 0;
        activity = Usage.COMPUTING;
        unflushed = false;
        stopped = false;
    }

    /** Called on every turn of a loop and entry to a method. */
    public static void step() {
        steps++;
        if (stopped) {
            throw current().stopHere();
        }
    }

    public static void doing(int newActivity) {
        activity = newActivity;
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

    public static void addShutdownHook(Runtime runtime, Thread hook) {
        current().addShutdownHook(hook);
    }

    public static FileDescriptor in() throws IOException {
        return current().streams.inputDescriptor();
    }

    public static FileDescriptor out() throws IOException {
        return current().streams.outputDescriptor();
    }

    /** Stands for /dev/stdin. */
    public static String inPath() {
        return current().streams.scratch.input().getPath();
    }

    /** Stands for /dev/stdout. */
    public static String outPath() {
        current().streams.endBatching();
        return current().streams.scratch.printed().getPath();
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
        Execution last = execution;
        if (last != null) {
            last.streams.endBatching();
        }
    }

    private static Execution current() {
        return Objects.requireNonNull(execution);
    }
}
