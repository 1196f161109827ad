package etude.debug;

import etude.engine.source.Place;
import etude.text.Message;
import etude.worker.wire.RecordLog;
import java.util.List;
import java.util.Optional;

/**
 * All that a screen shows of one step.
 *
 * @param lines those of the cell or file that {@code place} is in
 * @param comparisons those of this step, and of the one before it in the same call
 * @param input the words on either side of the point that reading has reached
 * @param ending how the run ended, at its last step
 */
public record StepPicture(
        RecordLog.RecordedStep step,
        long total,
        Place place,
        List<String> lines,
        List<ShownComparison> comparisons,
        List<ShownVariable> variables,
        InputRead input,
        String output,
        List<Message> ending) {
    public record ShownComparison(Place place, String text, boolean result, boolean isCurrent) {}

    public record ShownVariable(RecordLog.Variable state, Optional<Likeness> likeness) {}

    /** {@code differsAt} is -1 if it is the same as the model's. */
    public record Likeness(Message text, int differsAt) {}

    public record InputRead(String taken, String ahead) {}
}
