package etude.worker.wire;

import java.util.List;
import java.util.Optional;

/**
 * Which steps of a run to keep. Steps are counted from 1.
 *
 * @param from the first step to keep, or from which to look for {@code seek}
 * @param keepLast how many of the last steps to keep besides
 * @param only if not empty, the very steps to keep
 * @param withVariables whether each kept step gets the variables in scope
 * @param stride 0 to run to the end; otherwise it stops at the next multiple of this once it has its steps
 * @param lastStep the step after which it stops in any case
 */
public record RecordPlan(
        CodeMap map,
        long from,
        int count,
        int keepLast,
        List<Long> only,
        boolean withVariables,
        long stride,
        long lastStep,
        Optional<StepSearch> seek,
        Optional<OriginQuery> origin,
        List<ModelStage> stages) {
    /** Asks for the writes to a variable, or to what {@code path} leads to within it, up to the first kept step. */
    public record OriginQuery(String variable, List<String> path, boolean withContents) {}

    /** An array of the model solver's, which one of the learner's may equal. */
    public record ModelStage(String id, int[] values) {}
}
