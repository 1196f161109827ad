package etude.problem;

import etude.figure.Figure;
import etude.text.Message;
import etude.text.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One valid input of a problem. */
public interface Instance {
    /** The number of cards or players. */
    int size();

    /** The input in the judge's exact layout. */
    String text();

    /** The input in a few words, such as "5 cards, k = 2". */
    Message summary();

    /** The variables that cells see, in input order; each is an {@code Integer} or an {@code int[]}. */
    List<Map.Entry<String, Object>> variables();

    /** Writes a right answer in the judge's format. */
    void answer(Appendable out) throws IOException;

    default String answer() {
        StringBuilder text = new StringBuilder();
        try {
            answer(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    Ruling check(Output answer);

    /** Draws an answer so that it can be seen where it parts from a right one. */
    List<Figure> compare(Output answer);

    /** Solves the input and keeps the intermediate states. */
    Trace trace();

    /** Valid inputs that are simpler than this one, the boldest first. */
    Stream<Instance> simpler();
}
