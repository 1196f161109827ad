package etude.worker;

import etude.worker.wire.RunUsage;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The log of a program's calls that open, read or print, for explaining a mistake in reading. */
public final class ReadHooks {
    private static final int MOST = 5000;
    private static final int LONGEST = 20_000;
    private static final int MOST_CALLERS = 4;
    private static final List<RunUsage.Read> SEEN = new ArrayList<>();
    private static final IdentityHashMap<Object, Integer> READERS = new IdentityHashMap<>();
    private static @Nullable BatchedOutput output;
    private static @Nullable Object current;

    private ReadHooks() {}

    static synchronized void begin(BatchedOutput standardOutput) {
        SEEN.clear();
        READERS.clear();
        output = standardOutput;
        current = null;
    }

    /** Nothing if there were too many calls to keep, since a part of the log would mislead. */
    static synchronized List<RunUsage.Read> seen() {
        return SEEN.size() < MOST ? List.copyOf(SEEN) : List.of();
    }

    public static synchronized void before(@Nullable Object reader, int site) {
        if (SEEN.size() < MOST) {
            current = reader;
            READERS.putIfAbsent(reader, READERS.size());
            SEEN.add(new RunUsage.Read(
                    site,
                    READERS.getOrDefault(reader, 0),
                    Optional.empty(),
                    output == null ? 0 : output.size(),
                    callerLines()));
        }
    }

    /** Only the JDK's own strings, numbers and truth values come here. */
    public static synchronized void after(@Nullable Object result) {
        String text = current instanceof StreamTokenizer tokens ? tokenOf(tokens) : String.valueOf(result);
        RunUsage.Read call = SEEN.remove(SEEN.size() - 1);
        SEEN.add(new RunUsage.Read(
                call.site(),
                call.reader(),
                Optional.of(text.substring(0, Math.min(text.length(), LONGEST))),
                call.printedBefore(),
                call.callerLines()));
    }

    /** The lines of the learner's calls that led to the method that reads, the nearest first. */
    private static int[] callerLines() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.dropWhile(frame -> frame.getDeclaringClass() == ReadHooks.class)
                        .skip(1)
                        .filter(frame -> frame.getDeclaringClass().getClassLoader() != null)
                        .takeWhile(
                                frame -> frame.getDeclaringClass().getClassLoader() != ReadHooks.class.getClassLoader())
                        .limit(MOST_CALLERS)
                        .mapToInt(StackWalker.StackFrame::getLineNumber)
                        .toArray());
    }

    private static String tokenOf(StreamTokenizer tokens) {
        return switch (tokens.ttype) {
            case StreamTokenizer.TT_EOF -> "null";
            case StreamTokenizer.TT_NUMBER -> Long.toString((long) tokens.nval);
            default -> Objects.toString(tokens.sval, "");
        };
    }
}
