package etude.engine;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * A request to stop, as from Ctrl-C. It is a flag and not an interrupt, because an interrupt closes
 * any file channel that the compiler or a save happens to be using.
 */
public final class Cancellation {
    private volatile boolean requested;
    private final BooleanSupplier also;

    public Cancellation() {
        this(() -> false);
    }

    private Cancellation(BooleanSupplier also) {
        this.also = also;
    }

    /** One that is also requested once the time is up. */
    public Cancellation orAfter(long millis) {
        long deadline = System.nanoTime() + millis * 1_000_000;
        return new Cancellation(() -> isRequested() || System.nanoTime() - deadline > 0);
    }

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested || also.getAsBoolean();
    }

    public void throwIfRequested() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
