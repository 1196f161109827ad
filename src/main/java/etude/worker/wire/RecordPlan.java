package etude.worker.wire;

import java.util.List;
import java.util.Optional;

/**
 * How to record one run.
 *
 * @param lastStep the step after which the run is stopped
 * @param checkpointStride that of the first run, if this one repeats it; it then stops at the first checkpoint after
 *     its request is met
 */
public record RecordPlan(
        CodeMap map, RecordRequest request, long lastStep, Optional<Long> checkpointStride, List<ModelStage> stages) {
    /** An array of the model solver's, which one of the learner's may equal. */
    public record ModelStage(String id, int[] values) {}
}
