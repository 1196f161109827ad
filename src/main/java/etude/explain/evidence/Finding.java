package etude.explain.evidence;

import etude.engine.source.Place;
import etude.figure.Figure;
import etude.problem.Mistake;
import etude.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A named mistake, with what shows it.
 *
 * @param place the line that made it, if that is known
 * @param mended the compiled text with the mistake mended, if that was tried; every line keeps its number
 * @param hint what /hint starts from, if there is more to say than the mistake's own sentence
 */
public record Finding(
        Mistake mistake, Optional<Place> place, List<Figure> figures, Optional<String> mended, Optional<Message> hint) {

    public Finding(Mistake mistake, Optional<Place> place, List<Figure> figures) {
        this(mistake, place, figures, Optional.empty(), Optional.empty());
    }

    public static Finding of(Mistake mistake) {
        return new Finding(mistake, Optional.empty(), List.of());
    }

    /** A finding that any problem may have. Its sentence is the message {@code explain.ID}. */
    static Finding general(String id, Object... details) {
        return of(Mistake.of(id, "explain." + id, details));
    }

    /** The same for one line, which is the sentence's first argument. */
    public static Finding at(Place place, String id, Object... details) {
        Object[] arguments =
                Stream.concat(Stream.of(place.label()), Stream.of(details)).toArray();
        return new Finding(Mistake.of(id, "explain." + id, arguments), Optional.of(place), List.of());
    }

    Finding with(Message remark) {
        return new Finding(new Mistake(mistake.id(), mistake.advice().and(remark)), place, figures, mended, hint);
    }

    /** Whether general advice on the exception or the output would only mislead beside it. */
    public boolean saysItAll() {
        return mistake.id().equals(Mistake.INPUT_READING) || mistake.id().equals(Mistake.OUTPUT_FORMAT);
    }
}
