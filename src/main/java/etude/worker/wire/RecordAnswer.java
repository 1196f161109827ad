package etude.worker.wire;

import java.util.List;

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
}
