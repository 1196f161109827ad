package etude.text;

/** Something that a user gave cannot be used, with the reason in their language. */
public final class BadInput extends RuntimeException {
    private final Message reason;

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

    @Override
    public String getMessage() {
        return reason.in(Language.EN);
    }
}
