package etude.grade;

import etude.text.Message;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** One pupil's hand-in: a file to judge, or the reason why there is none. {@code file} is within the class's folder. */
public record Pupil(String name, String file, Path path, Optional<Obstacle> obstacle) {
    /** Why there is no verdict. */
    public record Obstacle(Kind kind, Message detail) {
        public enum Kind {
            EMPTY,
            UNREADABLE,
            NO_PROGRAM,
            SEVERAL_PROGRAMS,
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

    Pupil stoppedBy(Obstacle.Kind kind, Message detail) {
        return new Pupil(name, file, path, Optional.of(new Obstacle(kind, detail)));
    }
}
