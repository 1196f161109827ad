package etude.worker.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A run's hash at regular steps, by which a later run is known to have done the same. */
final class Checkpoints {
    private static final int FIRST_STRIDE = 1024;
    private static final int MOST = 512;

    final List<Long> hashes = new ArrayList<>();
    long stride;

    /** The step of the next one. */
    long next;

    private final boolean isStrideFixed;

    Checkpoints(Optional<Long> fixedStride) {
        isStrideFixed = fixedStride.isPresent();
        stride = fixedStride.orElse((long) FIRST_STRIDE);
        next = stride;
    }

    void add(long hash) {
        hashes.add(hash);
        if (!isStrideFixed && hashes.size() == MOST) {
            // Every second one goes, so that memory does not grow with the run.
            for (int i = 0; i < MOST / 2; i++) {
                hashes.set(i, hashes.get(2 * i + 1));
            }
            hashes.subList(MOST / 2, MOST).clear();
            stride *= 2;
        }
        next += stride;
    }
}
