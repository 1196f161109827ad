package etude.explain;

import etude.engine.source.Place;
import etude.figure.Figure;
import etude.problem.Mistake;
import java.util.List;
import java.util.Optional;

/**
 * A named mistake, with what shows it.
 *
 * @param place the line that made it, if that is known
 * @param mended the compiled text with the mistake mended, if that was tried; every line keeps its number
 */
public record Finding(Mistake mistake, Optional<Place> place, List<Figure> figures, Optional<String> mended) {

    public Finding(Mistake mistake, Optional<Place> place, List<Figure> figures) {
        this(mistake, place, figures, Optional.empty());
    }

    public static Finding of(Mistake mistake) {
        return new Finding(mistake, Optional.empty(), List.of());
    }

    /** Whether general advice on the exception or the output would only mislead beside it. */
    public boolean saysItAll() {
        return mistake.id().equals(Mistake.INPUT_READING) || mistake.id().equals(Mistake.OUTPUT_FORMAT);
    }
}
