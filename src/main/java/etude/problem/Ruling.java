package etude.problem;

import etude.text.Message;
import java.util.List;
import java.util.Optional;

/** What a checker decided about one answer. */
public sealed interface Ruling {
    static Ruling right() {
        return new Right(List.of());
    }

    static Ruling wrong(String key, Object... arguments) {
        return new Wrong(Message.of(key, arguments));
    }

    default boolean isRight() {
        return this instanceof Right;
    }

    /** Why the answer is not right, unless it is. */
    default Optional<Message> objection() {
        if (this instanceof Wrong wrong) {
            return Optional.of(wrong.reason());
        }
        return this instanceof Malformed malformed ? Optional.of(malformed.reason()) : Optional.empty();
    }

    record Right(List<Message> notes) implements Ruling {}

    record Wrong(Message reason) implements Ruling {}

    /** The output is not the numbers that the format asks for. */
    record Malformed(Message reason) implements Ruling {}
}
