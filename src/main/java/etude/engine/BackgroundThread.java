package etude.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A thread for work that starts before it is needed, and never keeps the JVM alive. */
public final class BackgroundThread implements AutoCloseable {
    /** The compiler recurses once for each operand of a long expression. */
    private static final long STACK_BYTES = 64L << 20;

    private final ExecutorService executor;

    public BackgroundThread(String name) {
        executor = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A failure here is dropped: whoever needs the result meets it again, and reports it. */
    public void prepare(Runnable work) {
        Future<?> unused = executor.submit(work);
    }

    public <T> Future<T> submit(Callable<T> work) {
        return executor.submit(work);
    }

    public static boolean endsWithin(Future<?> work, int millis) {
        try {
            work.get(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (TimeoutException | ExecutionException e) {
            // A failure is for await to report.
        }
        return work.isDone();
    }

    /** Waits for the result, or until cancelled. */
    public static <T> T await(Future<T> result, Cancellation cancellation) {
        do {
            cancellation.throwIfRequested();
        } while (!endsWithin(result, 20));
        try {
            return result.get();
        } catch (ExecutionException | InterruptedException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
