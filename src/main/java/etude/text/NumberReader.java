package etude.text;

import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the whole numbers of a user's data, however they are laid out, and refuses whatever could be
 * misread. Every refusal is a {@link BadInput} that names the line and the value.
 */
public final class NumberReader implements AutoCloseable {
    private static final int LONGEST_SHOWN = 24;

    private final NumberTokens tokens;
    private long numbersRead;

    private @Nullable Consumer<Message> meanings;

    public NumberReader(Reader source) {
        tokens = new NumberTokens(source);
    }

    /** Tells {@code meanings} what each number is, as it is read. */
    public NumberReader(String text, Consumer<Message> meanings) {
        this(text);
        this.meanings = meanings;
    }

    public NumberReader(String text) {
        this(new StringReader(text));
    }

    /** The next number, which the message {@code whatKey} with the argument {@code index} names. */
    public int next(String whatKey, int index, int min, int max) {
        if (!(numbersRead == 0 ? tokens.advancePastTitles() : tokens.advance())) {
            throw numbersRead == 0
                    ? new BadInput("text.no-numbers").awaiting(Message.of("text.the-numbers"))
                    : refusal(Message.of("text.too-few", tokens.line(), Message.of(whatKey, index), numbersRead))
                            .awaiting(Message.of(whatKey, index));
        }
        List<String> titles = tokens.titles();
        if (numbersRead == 0
                && titles.size() == 2
                && whatKey.endsWith("." + titles.get(1).toLowerCase(Locale.ROOT))) {
            throw new BadInput("text.column-order", titles.get(0), titles.get(1));
        }
        long value = tokens.value();
        if (value == NumberTokens.NOT_A_NUMBER) {
            throw new BadInput("text.not-whole", tokens.line(), Message.of(whatKey, index), shown());
        }
        if (tokens.isAmbiguous()) {
            throw new BadInput(tokens.doubt().orElseThrow());
        }
        if (value < min || value > max) {
            throw refusal(
                    Message.of("text.out-of-range", tokens.line(), Message.of(whatKey, index), shown(), min, max));
        }
        numbersRead++;
        if (meanings != null) {
            meanings.accept(Message.of(whatKey, index));
        }
        return (int) value;
    }

    /** Refuses anything further; {@code promised} says what the header announced. */
    public void expectEnd(Message promised) {
        if (tokens.advance()) {
            throw refusal(Message.of("text.too-many", tokens.line(), shown(), promised));
        }
    }

    private BadInput refusal(Message reason) {
        // An empty cell shifts all that follows, so whatever fails later is only its symptom.
        return new BadInput(tokens.emptyCell()
                .orElseGet(() -> tokens.doubt().map(reason::and).orElse(reason)));
    }

    private String shown() {
        return Printable.cut(tokens.text(), LONGEST_SHOWN);
    }

    @Override
    public void close() {
        tokens.close();
    }
}
