package etude.text;

import java.util.stream.Stream;

/** A fault of Étude's own, in one line that is enough for a bug report. */
public final class InternalFailure {
    private InternalFailure() {}

    public static String describe(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String place = Stream.of(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("etude."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return cause + place;
    }
}
