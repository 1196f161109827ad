package etude.lesson;

import etude.problem.Instance;
import java.util.List;
import java.util.Optional;

/** A piece of a step. */
public sealed interface Block {
    enum Style {
        PLAIN,
        EMPHASIS,
        CODE
    }

    record Phrase(String text, Style style) {}

    /**
     * A paragraph, which may be a list item or a quote.
     *
     * @param marker what stands before its first line, with any indent
     * @param tight whether it follows the block before it with no empty line
     */
    record Prose(String marker, List<Phrase> spans, boolean tight) implements Block {}

    record Code(boolean isJava, String text) implements Block {}

    /** A picture of fixed data, or else of the current data. */
    record Picture(String name, Optional<Instance> data) implements Block {}
}
