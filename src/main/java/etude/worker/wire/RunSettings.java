package etude.worker.wire;

import java.util.Optional;

/**
 * How far one run may go.
 *
 * @param steps a limit on loop turns and calls, for ending an endless loop early
 * @param switchedOn the one site of an instrumentation that is to act differently, or -1
 */
public record RunSettings(int millis, long steps, int switchedOn, Optional<RecordPlan> recording) {
    public static RunSettings within(int millis) {
        return within(millis, Long.MAX_VALUE);
    }

    public static RunSettings within(int millis, long steps) {
        return new RunSettings(millis, steps, -1, Optional.empty());
    }

    public RunSettings switchingOn(int site) {
        return new RunSettings(millis, steps, site, recording);
    }

    public RunSettings recording(RecordPlan plan) {
        return new RunSettings(millis, steps, switchedOn, Optional.of(plan));
    }
}
