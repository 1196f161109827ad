package etude.locate;

import etude.engine.compile.Executable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What a search for the wrong line may spend. It counts the edits' runs and not the clock, so that a slow
 * or busy machine takes longer and finds the same line.
 */
final class SearchBudget {
    /** In milliseconds of one core of an ordinary machine, as are all the costs here. */
    private static final int WHOLE = 12_000;

    private static final int KEPT_CLASSES = 1;
    private static final int NEW_CLASSES = 4;
    private static final int NEW_WORKER = 250;
    private static final int FAILED_PROOF = 2000;

    /** The time of a shorter run says more about the machine than about the edit. */
    private static final int LEAST_TIMED = 20;

    private final AtomicInteger left = new AtomicInteger(WHOLE);

    void charge(Executable code, int millis, boolean lostItsWorker) {
        left.addAndGet(-(code.forWorker().restartable() ? KEPT_CLASSES : NEW_CLASSES)
                - (millis < LEAST_TIMED ? 0 : millis)
                - (lostItsWorker ? NEW_WORKER : 0));
    }

    /** A proof is paid for afterwards, so that a fix is never lost halfway through one. */
    void chargeFailedProof() {
        left.addAndGet(-FAILED_PROOF);
    }

    void throwIfSpent() {

        if (left.get() <= 0) {
            throw new CancellationException();
        }
    }
}
