package etude.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Numbered items of work, which several runners take in order, each the next that nobody has taken. */
public final class SharedWork<R> {
    /** Does one item, and says whether any more are wanted. */
    @FunctionalInterface
    public interface ItemWork<R> {
        boolean take(int index, R runner);
    }

    private final int count;
    private final ItemWork<R> step;
    private final AtomicInteger next = new AtomicInteger();
    private volatile boolean stopped;
    private @Nullable Throwable failure;
    private int failedIndex = Integer.MAX_VALUE;

    private SharedWork(int count, ItemWork<R> step) {
        this.count = count;
        this.step = step;
    }

    /**
     * Takes the items from 0 up to {@code count}, until a step returns false or throws. No item is begun after that,
     * and those in hand are finished, so every runner is free on return. What the earliest item threw is thrown here.
     */
    public static <R> void share(List<R> runners, int count, ItemWork<R> step) {
        SharedWork<R> work = new SharedWork<>(count, step);
        List<Future<R>> others = new ArrayList<>();
        for (R runner : runners.subList(1, runners.size())) {
            try (BackgroundThread thread = new BackgroundThread("runner")) {
                others.add(thread.submit(() -> work.takeItems(runner)));
            }
        }
        work.takeItems(runners.get(0));
        others.forEach(other -> BackgroundThread.await(other, new Cancellation()));
        work.throwFailure();
    }

    private R takeItems(R runner) {
        while (!stopped) {
            int index = next.getAndIncrement();
            try {
                if (index >= count || !step.take(index, runner)) {
                    stopped = true;
                }
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            }
        }
        return runner;
    }

    private synchronized void fail(int index, Throwable thrown) {
        stopped = true;
        if (index < failedIndex) {
            failedIndex = index;
            failure = thrown;
        }
    }

    private synchronized void throwFailure() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
