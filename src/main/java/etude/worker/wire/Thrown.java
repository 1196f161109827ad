package etude.worker.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An exception, with the frames that are in the learner's code. */
public record Thrown(String type, String message, List<StackTraceElement> frames) {
    public static final Thrown NONE = new Thrown("", "", List.of());

    private static final int MOST_FRAMES = 40;
    private static final int LONGEST_MESSAGE = 400;

    public static Thrown of(Throwable thrown) {
        Throwable cause = thrown;
        while (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = Objects.toString(cause.getMessage(), "");
        return new Thrown(
                cause.getClass().getName(),
                message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
                at(cause.getStackTrace()).frames);
    }

    public static Thrown at(StackTraceElement[] stack) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (int i = 0; i < stack.length && frames.size() < MOST_FRAMES; i++) {
            if (stack[i].getModuleName() == null && !stack[i].getClassName().startsWith("etude.worker.")) {
                frames.add(stack[i]);
            }
        }
        return new Thrown("", "", frames);
    }

    public List<Object> fields() {
        List<Object> fields = new ArrayList<>(List.of(type, message));
        for (StackTraceElement frame : frames) {
            fields.add(List.of(frame.getClassName(), frame.getMethodName(), frame.getLineNumber()));
        }
        return fields;
    }

    public static Thrown from(List<?> fields) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (Object field : fields.subList(2, fields.size())) {
            List<?> frame = (List<?>) field;
            frames.add(
                    new StackTraceElement((String) frame.get(0), (String) frame.get(1), null, (Integer) frame.get(2)));
        }
        return new Thrown((String) fields.get(0), (String) fields.get(1), frames);
    }
}
