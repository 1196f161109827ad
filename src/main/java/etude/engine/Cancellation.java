package etude.engine;

import java.util.concurrent.CancellationException;

/**
 * A request to stop, as from Ctrl-C. It is a flag and not an interrupt, because an interrupt closes
 * any file channel that the compiler or a save happens to be using.
 */
public final class Cancellation {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    /** For work that has met a request by stopping one of its parts, so that a further request can stop the next. */
    public void withdraw() {
        requested = false;
    }

    public boolean isRequested() {
        return requested;
    }

    public void throwIfRequested() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
