package etude.engine.run;

import java.util.function.LongSupplier;

/**
 * A limit on waiting that leaves out the time for which the console was paused, by Ctrl-Z or a closed laptop. It must
 * be asked often, since a long gap between two questions is taken for such a pause.
 */
public final class Deadline {
    private static final long LONGEST_GAP_NANOS = 500_000_000;

    private final LongSupplier clock;
    private long leftNanos;
    private long lastAsked;

    public Deadline(long millis) {
        this(millis, System::nanoTime);
    }

    Deadline(long millis, LongSupplier clock) {
        this.clock = clock;
        leftNanos = millis * 1_000_000;
        lastAsked = clock.getAsLong();
    }

    public boolean hasPassed() {
        long now = clock.getAsLong();
        leftNanos -= Math.min(now - lastAsked, LONGEST_GAP_NANOS);
        lastAsked = now;
        return leftNanos < 0;
    }
}
