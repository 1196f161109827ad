package etude.worker;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The learner's main thread. It can be kept for another run, since starting one costs more than most runs do. */
final class MainThread extends Thread {
    private final Object lock = new Object();
    private final boolean reusable;
    private @Nullable Runnable work;
    private boolean retired;

    /** One that is not {@code reusable} ends with its first work. */
    MainThread(long stackBytes, boolean reusable) {
        super(LearnerThreads.GROUP, null, "main", stackBytes);
        this.reusable = reusable;
        setDaemon(false);
    }

    void take(Runnable next) {
        synchronized (lock) {
            work = next;
            lock.notifyAll();
        }
        if (getState() == State.NEW) {
            start();
        }
    }

    @Override
    public void run() {
        for (Runnable next = awaitWork(); next != null; next = reusable ? awaitWork() : null) {
            try {
                next.run();
            } finally {
                synchronized (lock) {
                    work = null;
                    lock.notifyAll();
                }
            }
        }
    }

    private @Nullable Runnable awaitWork() {
        synchronized (lock) {
            while (work == null && !retired) {
                try {
                    lock.wait();
                } catch (InterruptedException late) {
                    // It was meant for the work before.
                }
            }
            Thread.interrupted();
            return work;
        }
    }

    boolean isBusy() {
        synchronized (lock) {
            return work != null;
        }
    }

    /** What {@code join} is for any other thread. */
    void awaitRest(long millis) throws InterruptedException {
        long deadline = System.nanoTime() + millis * 1_000_000;
        synchronized (lock) {
            while (work != null && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(lock, deadline - System.nanoTime());
            }
        }
    }

    void retire() {
        synchronized (lock) {
            retired = true;
            lock.notifyAll();
        }
    }
}
