package etude.worker;

import etude.worker.wire.Ending;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExecutionReport;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import jdk.jshell.spi.SPIResolutionException;
import org.jspecify.annotations.Nullable;

/** The threads of one run or cell, and the first thing that ended them. */
final class LearnerThreads {
    static final long STACK_BYTES = 64L << 20;
    static final int GRACE_MILLIS = 150;

    /** One for the worker's life, since JDK 17 never frees a group. */
    static final ThreadGroup GROUP = new ThreadGroup("main");

    /** Given back when memory runs out, so that there is room to report it. */
    private static final AtomicReference<byte[]> RESERVE = new AtomicReference<>(new byte[1 << 20]);

    private static final byte[] NOTHING = {};

    final StandardStreams streams;
    private final Kind kind;

    /** Those that earlier cells left running, such as a pool's. */
    private final List<Thread> inherited;

    private volatile ExceptionTrace lostThread = ExceptionTrace.NONE;
    private final List<Thread> shutdownHooks = new CopyOnWriteArrayList<>();
    private final CountDownLatch over = new CountDownLatch(1);
    private volatile @Nullable Ending ending;
    private volatile ExceptionTrace thrown = ExceptionTrace.NONE;
    private volatile boolean bodyEnded;
    private volatile boolean threwInBody;
    private volatile boolean heapFilled = true;
    private volatile int code;
    private volatile long printedBytes;
    private volatile long filedBytes;

    /** Called once, at the moment that the code is ended. */
    Runnable onEnd = () -> {};

    interface Body {
        void run() throws ReflectiveOperationException;
    }

    enum Kind {
        /** As under {@code java}, it lasts until its last non-daemon thread ends, and outlives an exception in one. */
        PROGRAM,
        /** It ends when it returns. */
        METHOD,
        /** Its host decides how long to wait for its threads. If it ends well they live on, as in {@code jshell}. */
        CELL
    }

    LearnerThreads(StandardStreams streams, Kind kind) {
        this.streams = streams;
        this.kind = kind;
        inherited = kind == Kind.CELL ? allThreads() : List.of();
    }

    void start(Body body, MainThread main) {
        JvmHooks.begin(this);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (kind != Kind.PROGRAM || failure instanceof OutOfMemoryError || failure instanceof JvmHooks.Stop) {
                fail(failure);
            } else if (lostThread.type().isEmpty()) {
                lostThread = ExceptionTrace.of(failure);
            }
        });
        main.take(() -> {
            try {
                body.run();
            } catch (ReflectiveOperationException | Error e) {
                Throwable failure = e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
                threwInBody = ending == null && !(failure instanceof OutOfMemoryError);
                fail(failure);
            }
            bodyEnded = true;
            boolean isAlone = kind == Kind.METHOD || threads().size() <= 1;
            if (kind != Kind.PROGRAM) {
                if (isAlone) {
                    end(Ending.RETURNED);
                }
            } else if (!isAlone) {
                // The main thread must really end, since another may be waiting to join it.
                new Thread(this::endProgram, "last").start();
            } else {
                endProgram();
            }
        });
    }

    private void endProgram() {
        awaitOtherThreads();
        runShutdownHooks();
        end(Ending.RETURNED);
    }

    private void awaitOtherThreads() {
        for (boolean waited = true; waited && ending == null; ) {
            waited = false;
            for (Thread thread : threads()) {
                if (!thread.isDaemon() && thread != Thread.currentThread()) {
                    join(thread, 0);
                    waited = true;
                }
            }
        }
    }

    void addShutdownHook(Thread hook) {
        shutdownHooks.add(hook);
    }

    boolean removeShutdownHook(Thread hook) {
        return shutdownHooks.remove(hook);
    }

    private void runShutdownHooks() {
        while (ending == null && !shutdownHooks.isEmpty()) {
            Thread hook = shutdownHooks.remove(0);
            hook.start();
            join(hook, 0);
        }
    }

    void exit(int status) {
        runShutdownHooks();
        halt(status);
    }

    void halt(int status) {
        end(Ending.EXITED, status, ExceptionTrace.at(new Throwable().getStackTrace()));
    }

    private void fail(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            // One array that was too large to make leaves the JVM as it was.
            Runtime runtime = Runtime.getRuntime();
            heapFilled = kind != Kind.PROGRAM || runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2;
            if (heapFilled) {
                RESERVE.set(NOTHING);
            }
            end(Ending.OUT_OF_MEMORY, 0, ExceptionTrace.of(failure));
        } else if (failure instanceof SPIResolutionException unresolved) {
            end(Ending.UNRESOLVED, unresolved.id(), ExceptionTrace.of(failure));
        } else if (!(failure instanceof JvmHooks.Stop)) {
            end(Ending.THREW, 0, ExceptionTrace.of(failure));
        }
    }

    void end(Ending how) {
        end(how, 0, ExceptionTrace.NONE);
    }

    /** Whatever is written after this, by a finally block for instance, is not part of the output. */
    private synchronized void end(Ending how, int status, ExceptionTrace where) {
        if (ending == null) {
            onEnd.run();
            streams.endBatching();
            printedBytes = streams.printedBytes();
            filedBytes = streams.filedBytes();
            code = status;
            thrown = where;
            ending = how;
            JvmHooks.stopped = !leavesThreads();
            over.countDown();
        }
    }

    /** The error that unwinds a stopped thread; the first one tells where the code had got to. */
    JvmHooks.Stop stopHere() {
        JvmHooks.Stop stop = new JvmHooks.Stop();
        if (thrown.frames().isEmpty() && thrown.type().isEmpty()) {
            thrown = ExceptionTrace.at(stop.getStackTrace());
        }
        return stop;
    }

    boolean await(int millis) throws InterruptedException {
        return over.await(millis, TimeUnit.MILLISECONDS);
    }

    boolean hasBodyEnded() {
        return bodyEnded;
    }

    private boolean leavesThreads() {
        return kind == Kind.CELL && (ending == Ending.RETURNED || threwInBody);
    }

    boolean hasOnlyDaemons() {
        return threads().stream().allMatch(Thread::isDaemon);
    }

    boolean isIdle() {
        for (Thread thread : threads()) {
            if (thread.getState() == Thread.State.RUNNABLE) {
                return false;
            }
        }
        return true;
    }

    /** Ends the threads that are left. If one will not end, only a new process is a clean one. */
    ExecutionReport finish(int graceMillis) {
        Ending how = Objects.requireNonNull(ending);
        if (leavesThreads()) {
            return ExecutionReport.of(how, code, thrown, false);
        }
        for (Thread thread : threads()) {
            if (how != Ending.RETURNED && thrown.frames().isEmpty() && thread.getState() != Thread.State.RUNNABLE) {
                thrown = new ExceptionTrace(
                        thrown.type(),
                        thrown.message(),
                        ExceptionTrace.at(thread.getStackTrace()).frames());
            }
            if (thread instanceof ForkJoinWorkerThread pooled) {
                pooled.getPool().shutdownNow();
            }
            thread.interrupt();
        }
        long deadline = System.nanoTime() + graceMillis * 1_000_000L;
        for (Thread thread : threads()) {
            join(thread, Math.max(1, (deadline - System.nanoTime()) / 1_000_000));
        }
        boolean lost = !lostThread.type().isEmpty() && thrown.type().isEmpty();
        // A program that waits for a thread which has died is at fault for the death, not for the wait.
        return ExecutionReport.of(
                lost && how == Ending.IDLE ? Ending.THREW : how,
                code,
                lost ? lostThread : thrown,
                (how == Ending.OUT_OF_MEMORY && heapFilled) || !threads().isEmpty());
    }

    long printedBytes() {
        return printedBytes;
    }

    long filedBytes() {
        return filedBytes;
    }

    private List<Thread> threads() {
        List<Thread> own = allThreads();
        own.removeAll(inherited);
        return own;
    }

    /** The pool behind parallel streams belongs to the JDK, though its threads are born in our group. A kept main thread at rest runs nothing. */
    private static List<Thread> allThreads() {
        Thread[] all = new Thread[GROUP.activeCount() + 8];
        List<Thread> threads = new ArrayList<>();
        for (int i = GROUP.enumerate(all) - 1; i >= 0; i--) {
            if (!(all[i] instanceof ForkJoinWorkerThread pooled && pooled.getPool() == ForkJoinPool.commonPool())
                    && !(all[i] instanceof MainThread main && !main.isBusy())) {
                threads.add(all[i]);
            }
        }
        return threads;
    }

    private static void join(Thread thread, long millis) {
        try {
            if (thread instanceof MainThread main) {
                main.awaitRest(millis);
            } else {
                thread.join(millis);
            }
        } catch (InterruptedException stopped) {
            // The caller looks at the ending next.
        }
    }
}
