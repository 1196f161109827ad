package etude.worker.wire;

/**
 * How far one run may go.
 *
 * @param steps a limit on loop turns and calls, for ending an endless loop early
 * @param switchedOn the one site of an instrumentation that is to act differently, or -1
 */
public record RunSettings(int millis, long steps, int switchedOn) {
    public static RunSettings within(int millis) {
        return within(millis, Long.MAX_VALUE);
    }

    public static RunSettings within(int millis, long steps) {
        return new RunSettings(millis, steps, -1);
    }

    public RunSettings switchingOn(int site) {
        return new RunSettings(millis, steps, site);
    }
}
