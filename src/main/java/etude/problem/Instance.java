package etude.problem;

import etude.figure.Figure;
import etude.text.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An input that the model solver has read, so that it can be solved, drawn and shrunk. */
public interface Instance extends TestInput {
    @Override
    default Optional<Instance> modelled() {
        return Optional.of(this);
    }

    @Override
    default boolean isSecret() {
        return true;
    }

    /** The variables that cells see, in input order; each is an {@code Integer} or an {@code int[]}. */
    List<Map.Entry<String, Object>> variables();

    /** The numbers that the solution sorts, such as the cards. */
    int[] items();

    /** The same input with as many other items. */
    Instance withItems(int[] items);

    /** Writes a right answer in the judge's format. */
    void answer(Appendable out) throws IOException;

    @Override
    default String answer() {
        StringBuilder text = new StringBuilder();
        try {
            answer(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Draws an answer so that it can be seen where it parts from a right one. */
    List<Figure> compare(Output answer);

    /** The model's arrays that a learner's program may hold too. Each id names a message, before any slash. */
    Map<String, int[]> stageArrays();

    /** Whether every right solution has the same arrays, so that a difference from the model's is a fault. */
    default boolean hasOneSetOfStages() {
        return true;
    }

    /** Solves the input and keeps the intermediate states. */
    Trace trace();

    @Override
    Stream<Instance> simpler();
}
