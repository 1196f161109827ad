package etude.engine.compile;

import etude.engine.source.Place;
import etude.engine.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Code to be judged.
 *
 * @param notebook the cells whose declarations it may use, or all the files of its program; {@code source} is among them
 * @param lessonVariables names that cells can see and a submission cannot
 * @param inferredType the type of a notebook variable that was declared with {@code var}
 */
public record Submission(
        Source source,
        List<Source> notebook,
        Set<String> lessonVariables,
        Function<String, Optional<String>> inferredType) {
    /** Whether {@code source} is the file with main, and the notebook the files that it uses. */
    public boolean hasSeveralFiles() {
        return source.file().isPresent() && notebook.size() > 1;
    }

    /** The same with one line of one of its cells replaced. */
    public Submission withLine(Place place, String line) {
        UnaryOperator<Source> edited = cell -> {
            List<String> lines = new ArrayList<>(List.of(cell.typed().split("\n", -1)));
            lines.set(place.line() - 1, line);
            return cell.withText(String.join("\n", lines));
        };
        List<Source> cells = notebook.stream()
                .map(cell -> cell.cell() == place.cell() ? edited.apply(cell) : cell)
                .toList();
        return new Submission(cells.get(notebook.indexOf(source)), cells, lessonVariables, inferredType);
    }

    /** Another cell of the same notebook. */
    public Submission withSource(Source other) {
        return new Submission(other, notebook, lessonVariables, inferredType);
    }

    public static Submission alone(Source source) {
        return among(source, List.of(source));
    }

    public static Submission among(Source source, List<Source> notebook) {
        return new Submission(source, notebook, Set.of(), name -> Optional.empty());
    }
}
