package etude.engine.compile;

import etude.engine.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Code to be judged.
 *
 * @param notebook the cells whose declarations it may use, itself among them
 * @param lessonVariables names that cells can see and a submission cannot
 * @param inferredType the type of a notebook variable that was declared with {@code var}
 */
public record Submission(
        Source source,
        List<Source> notebook,
        Set<String> lessonVariables,
        Function<String, Optional<String>> inferredType) {
    public static Submission alone(Source source) {
        return among(source, List.of(source));
    }

    public static Submission among(Source source, List<Source> notebook) {
        return new Submission(source, notebook, Set.of(), name -> Optional.empty());
    }
}
