package etude.locate;

import etude.engine.source.Place;
import java.util.List;
import java.util.Optional;

/** The lines to look at, the likeliest first, and how sure that is. */
public record Suspects(Certainty certainty, List<Suspect> lines) {
    public static final Suspects NONE = new Suspects(Certainty.LIKELY, List.of());

    public enum Certainty {
        /** The first line has a fix that passes every test. */
        MENDED,
        /** An edit on the first line makes the answers right, but the program is too slow besides. */
        RIGHT_BUT_SLOW,
        /** No single edit passes. */
        LIKELY,
        /** The search was stopped before it had tried every edit. */
        UNFINISHED,
        /** The program uses other files or processes, so no edit of it was run. */
        NOT_EDITED,
        /** The program is only slow, and the first line is the loop that takes its steps. */
        SLOW;

        /** Whether the first line is known to matter, so that no other is worth showing. */
        public boolean namesOneLine() {
            return this == MENDED || this == RIGHT_BUT_SLOW || this == SLOW;
        }
    }

    /**
     * One line to look at.
     *
     * @param expression the part of the line that an edit points at
     * @param fix the whole line, mended
     */
    public record Suspect(Place place, Optional<String> expression, Optional<String> fix) {}
}
