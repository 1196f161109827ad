package etude.problem;

import etude.text.Message;
import java.util.List;

/** A mistake by name, with a pointer at the idea. */
public record Mistake(String id, Message advice) {
    public static final String OVERFLOW = "overflow";
    public static final String GROWTH = "growth";
    public static final String OUTPUT_FORMAT = "output-format";
    public static final String INPUT_READING = "input-reading";

    /** The mistakes that can be made in any problem. */
    public static final List<String> COMMON = List.of(OVERFLOW, GROWTH, OUTPUT_FORMAT, INPUT_READING);

    public static Mistake of(String id, String key, Object... arguments) {
        return new Mistake(id, Message.of(key, arguments));
    }
}
