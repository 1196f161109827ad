package etude.problem;

import etude.text.Message;
import java.util.List;
import java.util.Optional;

/** What a checker decided about one answer. */
public sealed interface AnswerCheck {
    static AnswerCheck right() {
        return new Right(List.of());
    }

    static AnswerCheck wrong(String key, Object... arguments) {
        return new Wrong(Message.of(key, arguments), Optional.empty());
    }

    default boolean isRight() {
        return this instanceof Right;
    }

    /** Why the answer is not right, unless it is. */
    Optional<Message> objection();

    record Right(List<Message> notes) implements AnswerCheck {
        @Override
        public Optional<Message> objection() {
            return Optional.empty();
        }
    }

    /** {@code rule} is the problem's own name for what was broken, if it has one. */
    record Wrong(Message reason, Optional<Enum<?>> rule) implements AnswerCheck {
        @Override
        public Optional<Message> objection() {
            return Optional.of(reason);
        }
    }

    /** The answer is one number, and it is not the right one. */
    record OtherNumber(long actual, long expected) implements AnswerCheck {
        @Override
        public Optional<Message> objection() {
            return Optional.of(Message.of("problem.other-number", actual, expected));
        }
    }

    /** The output is not what the format asks for; {@code awaited} is what should come next, if it only ends early. */
    record Malformed(Message reason, Optional<Message> awaited) implements AnswerCheck {
        @Override
        public Optional<Message> objection() {
            return Optional.of(reason);
        }
    }
}
