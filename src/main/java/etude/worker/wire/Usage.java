package etude.worker.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a run spent and did.
 *
 * @param millis the time that it is charged
 * @param samples how often it was found computing, reading with a Scanner, and printing slowly
 * @param printedBytes how much of standard output was written before the program ended
 * @param filedBytes the same for output.txt
 * @param unflushed whether it wrote to a buffered writer after its last flush
 * @param overflows the first overflow at each site, in the order in which they happened
 */
public record Usage(
        int millis,
        long steps,
        int[] samples,
        long printedBytes,
        long filedBytes,
        boolean unflushed,
        String errorText,
        List<Overflow> overflows,
        List<Read> reads) {
    public static final int COMPUTING = 0;
    public static final int SCANNING = 1;
    public static final int PRINTING = 2;

    public static final Usage UNKNOWN =
            new Usage(0, 0, new int[3], Long.MAX_VALUE, Long.MAX_VALUE, false, "", List.of(), List.of());

    /** A cast has only a left operand. */
    public record Overflow(int site, long left, long right, long result) {}

    /**
     * One call at a watched site.
     *
     * @param reader numbers the object that was called, from 0
     * @param result what the call gave, as text; empty if it threw
     * @param printedBefore how much of standard output had been written by then
     */
    public record Read(int site, int reader, Optional<String> result, long printedBefore) {}

    public List<Object> fields() {
        List<Object> calls = new ArrayList<>();
        for (Read read : reads) {
            calls.add(List.of(read.site, read.reader, read.result.stream().toList(), read.printedBefore));
        }
        List<Object> events = new ArrayList<>();
        for (Overflow event : overflows) {
            events.add(List.of(event.site, event.left, event.right, event.result));
        }
        return List.of(millis, steps, samples, printedBytes, filedBytes, unflushed ? 1 : 0, errorText, events, calls);
    }

    public static Usage from(List<?> fields) {
        if (fields.isEmpty()) {
            return UNKNOWN;
        }
        List<Overflow> overflows = new ArrayList<>();
        for (Object field : (List<?>) fields.get(7)) {
            List<?> event = (List<?>) field;
            overflows.add(new Overflow(
                    (Integer) event.get(0), (Long) event.get(1), (Long) event.get(2), (Long) event.get(3)));
        }
        List<Read> reads = new ArrayList<>();
        for (Object field : (List<?>) fields.get(8)) {
            List<?> read = (List<?>) field;
            reads.add(new Read(
                    (Integer) read.get(0),
                    (Integer) read.get(1),
                    Packet.listOf(String.class, read.get(2)).stream().findFirst(),
                    (Long) read.get(3)));
        }
        return new Usage(
                (Integer) fields.get(0),
                (Long) fields.get(1),
                (int[]) fields.get(2),
                (Long) fields.get(3),
                (Long) fields.get(4),
                fields.get(5).equals(1),
                (String) fields.get(6),
                overflows,
                reads);
    }
}
