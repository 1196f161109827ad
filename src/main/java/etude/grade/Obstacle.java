package etude.grade;

import etude.text.Message;
import java.util.Locale;

/** Why a pupil has no verdict. */
public record Obstacle(Kind kind, Message detail) {
    public enum Kind {
        EMPTY,
        UNREADABLE,
        NO_PROGRAM,
        SEVERAL_PROGRAMS,
        /** The checker failed on this program, or Étude did. */
        NOT_JUDGED
    }

    /** It stands in the place of a verdict's id. */
    public String id() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message title() {
        return Message.of("grade." + id());
    }
}
