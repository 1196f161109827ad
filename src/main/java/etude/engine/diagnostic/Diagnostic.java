package etude.engine.diagnostic;

import etude.engine.source.Place;
import etude.text.Message;
import java.util.Optional;

/** A compile error at the learner's own line and column, with a plain sentence where the compiler's is cryptic. */
public record Diagnostic(Place place, Message message, Optional<Message> advice) {
    public static Diagnostic of(Place place, String key, Object... arguments) {
        return new Diagnostic(place, Message.of(key, arguments), Optional.empty());
    }
}
