package etude.text;

import java.util.Optional;

/** Something that a user gave cannot be used, with the reason in their language. */
public final class BadInput extends RuntimeException {
    private final Message reason;
    private Optional<Message> awaited = Optional.empty();

    public BadInput(Message reason) {
        super(reason.key());
        this.reason = reason;
    }

    public BadInput(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public Message reason() {
        return reason;
    }

    /** Marks the input as merely unfinished, with what should come next. */
    public BadInput awaiting(Message next) {
        awaited = Optional.of(next);
        return this;
    }

    public Optional<Message> awaited() {
        return awaited;
    }

    @Override
    public String getMessage() {
        return reason.in(Language.EN);
    }
}
