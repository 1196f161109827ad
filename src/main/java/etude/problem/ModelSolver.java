package etude.problem;

import etude.text.NumberReader;
import java.util.List;

/** The ability to read any input, and so to solve and draw it. */
public interface ModelSolver {
    /** Reads and validates one input, to its end. */
    Instance read(NumberReader numbers);

    default Instance read(String text) {
        return read(new NumberReader(text));
    }

    /** The pictures that a lesson may name. */
    List<String> pictures();

    /** The pictures that tell the whole solution, in order. */
    List<String> stages();

    /** The questions that a lesson may name. */
    List<String> questions();
}
