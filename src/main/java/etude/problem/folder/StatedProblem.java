package etude.problem.folder;

import etude.problem.Problem;
import etude.text.Language;
import java.nio.file.Path;
import java.util.Optional;

/** A problem that a folder states, whether its tests are files or are made by its programs. */
public interface StatedProblem extends Problem, AutoCloseable {
    Path folder();

    /** In another language if the folder lacks this one; the folder's name if it has none. */
    String title(Language language);

    /** Plain text without the title: a paragraph is one line, and empty lines part them. Empty if there is none. */
    String statement(Language language);

    /** A program in Java that the folder holds as right, among its submissions. */
    default Optional<Path> acceptedProgram() {
        return Optional.empty();
    }

    /** Does the slow work that judging needs, so that a fault of the folder shows before any test is run. */
    void prepare();

    /** Starts that work in the background, where it can be. */
    default void warmUp() {}

    /** Whether judging would not have to wait for work in the background. */
    default boolean isPrepared() {
        return true;
    }

    /** Whether its tests are there without running any program. */
    default boolean hasTestsAtHand() {
        return true;
    }

    /** Whether a file that its tests were made from has changed since it was opened. */
    default boolean isOutdated() {
        return false;
    }

    @Override
    default void close() {}
}
