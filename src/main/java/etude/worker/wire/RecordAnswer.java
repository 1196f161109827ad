package etude.worker.wire;

import java.util.List;
import java.util.Optional;

/** What a recorded run found, where its request asked for more than steps. */
public sealed interface RecordAnswer {
    /**
     * A value, with its last writes, latest first.
     *
     * @param hasContents whether it has elements or fields that can change
     * @param hasUnseenChange whether it is no longer what the latest of these writes made it
     */
    record ValueHistory(String value, List<RecordLog.PastWrite> writes, boolean hasContents, boolean hasUnseenChange)
            implements RecordAnswer {}

    record TruthValue(boolean holds) implements RecordAnswer {}

    /** An expression's value that is no boolean; {@code size} is negative unless it is an array or a collection. */
    record ValueAsText(String text, int size) implements RecordAnswer {}

    record ThrownException(ExceptionTrace exception) implements RecordAnswer {}

    record HoldsAt(long step) implements RecordAnswer {}

    /** {@code thrown} is the first exception that the condition threw. */
    record NeverHolds(boolean hasLineRun, Optional<ExceptionTrace> thrown) implements RecordAnswer {}
}
