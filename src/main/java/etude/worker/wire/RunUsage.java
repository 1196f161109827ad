package etude.worker.wire;

import java.util.List;
import java.util.Optional;

/**
 * What a run spent and did.
 *
 * @param millis the time that it is charged
 * @param samples how often it was found computing, reading with a Scanner, printing slowly, and copying long strings
 * @param printedBytes how much of standard output was written before the program ended
 * @param filedBytes the same for output.txt
 * @param unflushed whether it wrote to a buffered writer after its last flush
 * @param overflows the first overflow at each site, in the order in which they happened
 */
public record RunUsage(
        int millis,
        long steps,
        int[] samples,
        long printedBytes,
        long filedBytes,
        boolean unflushed,
        String errorText,
        List<Overflow> overflows,
        List<Read> reads,
        int[] lineCounts,
        Optional<RecordLog> recorded) {
    public static final int COMPUTING = 0;
    public static final int SCANNING = 1;
    public static final int PRINTING = 2;
    public static final int COPYING = 3;
    public static final int ACTIVITIES = 4;

    public static final RunUsage UNKNOWN = new RunUsage(
            0,
            0,
            new int[ACTIVITIES],
            Long.MAX_VALUE,
            Long.MAX_VALUE,
            false,
            "",
            List.of(),
            List.of(),
            new int[0],
            Optional.empty());

    /** A cast has only a left operand. */
    public record Overflow(int site, long left, long right, long result) {}

    /**
     * One call at a watched site.
     *
     * @param reader numbers the object that was called, from 0
     * @param result what the call gave, as text; empty if it threw
     * @param printedBefore how much of standard output had been written by then
     * @param callerLines those of the calls that led to the reading method, the nearest first
     */
    public record Read(int site, int reader, Optional<String> result, long printedBefore, int[] callerLines) {}
}
