package etude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.cli.process.CleanUp;
import etude.problem.Question;
import etude.storage.Progress;
import etude.text.Language;
import etude.text.NumberReader;
import etude.text.Numerals;
import etude.text.UserFiles;
import etude.view.DisplayStyle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Small rules that no larger test would miss if they broke. */
class SmallRulesTest {
    @Test
    void longAnswerMayBeTypedInGroups() {
        assertThat(Question.isAnswer(List.of(1_234_567L), "1 234 567")).isTrue();
        assertThat(Question.isAnswer(List.of(1L, 234L), "234 1")).isTrue();
    }

    @Test
    void numberJustOverItsLimitIsRefused() {
        assertThat(new NumberReader("9").next("hockey.m", 0, 1, 9)).isEqualTo(9);
        assertThatThrownBy(() -> new NumberReader("10").next("hockey.m", 0, 1, 9))
                .hasMessageContaining("out of range");
    }

    @Test
    void numbersOfEveryLengthAreWrittenAsJavaWritesThem() {
        Random random = new Random(1);
        int[] numbers = IntStream.concat(
                        IntStream.of(0, 9, 10, -10, 999_999_999, 1_000_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE),
                        IntStream.range(0, 3200).map(i -> random.nextInt() >> (i % 32)))
                .toArray();

        assertThat(Numerals.spaced(numbers))
                .isEqualTo(Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
        assertThat(Numerals.spaced(new int[0])).isEmpty();
    }

    @Test
    void tildeIsTheHomeFolder() {
        assertThat(UserFiles.typed("'~/a b.txt'")).isEqualTo(Path.of(System.getProperty("user.home"), "a b.txt"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDraggedFileIsFoundHoweverTheTerminalTypesIt() {
        assertThat(List.of(
                        "/a/Ann\\'s\\ \\(1\\)\\&ё.java ",
                        "'/a/Ann'\\''s (1)&ё.java'",
                        "\"/a/Ann's (1)&ё.java\"",
                        "/a/Ann's (1)&ё.java",
                        "file:///a/Ann's%20(1)&%D1%91.java"))
                .extracting(UserFiles::typed)
                .containsOnly(UserFiles.path("/a/Ann's (1)&ё.java"));
    }

    @Test
    void aFailingStepOfTheCleanUpSkipsNoOther() {
        List<String> done = new ArrayList<>();
        CleanUp cleanUp = new CleanUp();
        cleanUp.later("terminal", done::add);
        cleanUp.later("worker", name -> {
            throw new IllegalStateException(name);
        });
        assertThatThrownBy(cleanUp::close).hasMessage("worker");
        assertThat(done).containsExactly("terminal");
    }

    @Test
    void hintsOnceGivenStayGiven() {
        assertThat(Progress.EMPTY
                        .hinted("hockey", "order", 3)
                        .hinted("hockey", "order", 1)
                        .standingOf("hockey", "order")
                        .hints())
                .isEqualTo(3);
    }

    @Test
    void plainOutputHasNoColour() {
        assertThat(new DisplayStyle(80, true, true, Language.EN).color()).isFalse();
    }
}
