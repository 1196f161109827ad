package etude.problem;

import etude.text.Message;
import etude.text.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One input, with the means to judge an answer to it. */
public interface TestInput {
    int SMALL_LINES = 16;
    int SMALL_COLUMNS = 70;

    /** What {@link #isSmall} means for an input whose items are not known. */
    static boolean fitsOnScreen(String text) {
        if (text.length() > 4 * SMALL_LINES * SMALL_COLUMNS) {
            return false;
        }
        List<String> lines = text.stripTrailing().lines().toList();
        return lines.size() <= SMALL_LINES && lines.stream().allMatch(line -> line.length() <= SMALL_COLUMNS);
    }

    /** The first of {@code tests} that has this input, white space at the ends of lines aside. */
    static Optional<TestInput> withText(String text, Stream<? extends TestInput> tests) {
        UnaryOperator<String> trimmed = input -> input.lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .strip();
        String wanted = trimmed.apply(text);
        return tests.filter(test -> test.size() <= 4L * text.length() + 100
                        && trimmed.apply(test.text()).equals(wanted))
                .<TestInput>map(test -> test)
                .findFirst();
    }

    /** The number of items in it, such as cards or players. */
    int size();

    /** The input in the judge's exact layout. */
    String text();

    /** The same as bytes, for an input that may be too large to hold. */
    default InputStream open() throws IOException {
        return new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8));
    }

    /** Whether it is small enough to show whole, and to work out by hand. */
    default boolean isSmall() {
        return size() <= 16;
    }

    /** Whether, as a test, it is kept from the learner: a failure is then shown on another input. */
    default boolean isSecret() {
        return false;
    }

    /** The input in a few words, such as "5 cards, k = 2". */
    Message summary();

    /** A right answer in the judge's format. */
    String answer();

    AnswerCheck check(Output answer);

    /** How many words of an output are right before the first wrong one, where words are compared one by one. */
    default OptionalLong rightWords(Output output) {
        return OptionalLong.empty();
    }

    /** Valid inputs that are simpler than this one, the boldest first. */
    default Stream<? extends TestInput> simpler() {
        return Stream.empty();
    }

    /** Inputs of this size whose numbers are unlike each other and unlike the indexes, the most unlike first. */
    default Stream<? extends TestInput> telling() {
        return Stream.empty();
    }

    /** The part of an output that two programs with one idea share. */
    default String gistOf(Output output) {
        return output.text().strip().replaceAll("\\s+", " ");
    }

    /** The model solver's states on it, where the problem has one. */
    default Optional<Instance> modelled() {
        return Optional.empty();
    }
}
