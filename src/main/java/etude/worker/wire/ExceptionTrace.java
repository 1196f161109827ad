package etude.worker.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An exception, with the frames that are in the learner's code. */
public record ExceptionTrace(String type, String message, List<StackLine> frames) {
    public record StackLine(String className, String method, int line) {
        public StackTraceElement element() {
            return new StackTraceElement(className, method, null, line);
        }
    }

    public static final ExceptionTrace NONE = new ExceptionTrace("", "", List.of());

    private static final int MOST_FRAMES = 40;
    private static final int LONGEST_MESSAGE = 400;

    public static ExceptionTrace of(Throwable thrown) {
        Throwable cause = thrown;
        while (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = Objects.toString(cause.getMessage(), "");
        return new ExceptionTrace(
                cause.getClass().getName(),
                message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
                at(cause.getStackTrace()).frames);
    }

    public static ExceptionTrace at(StackTraceElement[] stack) {
        List<StackLine> frames = new ArrayList<>();
        for (int i = 0; i < stack.length && frames.size() < MOST_FRAMES; i++) {
            if (stack[i].getModuleName() == null && !stack[i].getClassName().startsWith("etude.worker.")) {
                frames.add(new StackLine(stack[i].getClassName(), stack[i].getMethodName(), stack[i].getLineNumber()));
            }
        }
        return new ExceptionTrace("", "", frames);
    }
}
