package etude.problem;

import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import java.util.OptionalLong;
import java.util.function.Function;

/** Reads an answer as strictly as a contest judge does, and says exactly what is off. */
public final class AnswerReader {
    private final Output.Words words;
    private int count;

    public AnswerReader(Output output) {
        words = output.words();
    }

    /** Runs {@code checker}, or rules the answer malformed where its reading fails. */
    public static AnswerCheck check(Output output, Function<AnswerReader, AnswerCheck> checker) {
        try {
            return checker.apply(new AnswerReader(output));
        } catch (BadInput malformed) {
            return new AnswerCheck.Malformed(malformed.reason(), malformed.awaited());
        }
    }

    /** The next number, which the message {@code whatKey} with the argument {@code index} names. */
    public long next(String whatKey, int index) {
        if (!words.advance()) {
            throw count == 0
                    ? new BadInput("problem.empty")
                    : new BadInput("problem.missing", count, Message.of(whatKey, index))
                            .awaiting(Message.of(whatKey, index));
        }
        OptionalLong number = words.number();
        if (number.isEmpty()) {
            String word = words.text();
            String key = word.matches("-?[0-9]{1,3}([,'_\\u00a0\\u202f][0-9]{3})+")
                    ? "problem.grouped"
                    : word.matches("-?[0-9]+[.,][0-9]+(E[0-9]+)?") ? "problem.fraction" : "problem.not-a-number";
            throw new BadInput(key, words.line(), word, Message.of(whatKey, index));
        }
        count++;
        return number.getAsLong();
    }

    public void expectEnd() {
        if (words.advance()) {
            throw new BadInput("problem.extra", words.line(), words.text(), count);
        }
    }
}
