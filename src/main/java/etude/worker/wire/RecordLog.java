package etude.worker.wire;

import java.util.List;
import java.util.Optional;

/**
 * What one recorded run kept.
 *
 * @param total the steps that it ran
 * @param variables each distinct state of a variable, once; steps refer to them by index
 * @param checkpoints a hash of all that the run did before each multiple of {@code stride}
 * @param hashBeforeLastStep the same before its last step
 * @param finalHash the same at its end
 * @param lastWrites by name, the last step that changed an array's or a list's contents
 */
public record RecordLog(
        long total,
        List<RecordedStep> steps,
        List<Variable> variables,
        long stride,
        List<Long> checkpoints,
        long hashBeforeLastStep,
        long finalHash,
        List<LastWrite> lastWrites,
        Optional<RecordAnswer> answer) {
    /**
     * One run of one line, with the state after it.
     *
     * @param resumed whether the line goes on after a call has returned
     * @param loops the loops whose start it passed
     * @param calls the calls in progress, innermost first, and at most a few of {@code depth}
     * @param locals those in scope, by their numbers in the step's method
     * @param hash that of all that the run has done by the end of this step
     * @param wordsRead how much of the input has been taken; all of it after a read in blocks
     */
    public record RecordedStep(
            long number,
            int line,
            int firstSite,
            int lastSite,
            long call,
            boolean resumed,
            List<Integer> loops,
            List<String> calls,
            int depth,
            List<Write> writes,
            List<Write> reads,
            List<Comparison> comparisons,
            Optional<String> returned,
            List<Integer> variables,
            List<Integer> locals,
            List<TouchedElement> elements,
            long wordsRead,
            long printedBytes,
            long hash) {}

    public record Write(String name, String value, boolean changed) {}

    /**
     * An element that a step read or wrote, with its value after the step.
     *
     * @param index that of the variable's own element, within which this one lies if it {@code isNested}
     * @param name such as "v[3]" or "grid[2][5]"
     */
    public record TouchedElement(String variable, int index, String name, String value, boolean isNested) {}

    public record Comparison(int site, String left, String right, boolean result) {}

    public enum Form {
        SINGLE,
        INDEXED,
        UNORDERED
    }

    /**
     * One state of a variable.
     *
     * @param text the value in short
     * @param indexes those of {@code items}, which are the elements near the pointers; the same for all arrays of one length
     */
    public record Variable(
            String name,
            String owner,
            Form form,
            String text,
            int size,
            List<Integer> indexes,
            List<String> items,
            List<Pointer> pointers,
            List<StageMatch> matches) {}

    public record Pointer(String name, int index) {}

    /** {@code offset} is where the stage starts in the learner's array, and {@code firstDifference} is -1 if there is none. */
    public record StageMatch(String stage, int offset, int differences, int firstDifference, String actual) {}

    public record LastWrite(String name, long step) {}

    /**
     * One write in a value's past.
     *
     * @param part the way from the value to what was written, such as "[2].x"; empty for the value itself
     * @param before empty for a first value
     */
    public record PastWrite(long step, int line, String part, String before, String after) {}
}
