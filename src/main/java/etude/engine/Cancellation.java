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

    public boolean isRequested() {
        return requested;
    }

    public void throwIfRequested() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
