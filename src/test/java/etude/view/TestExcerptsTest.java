package etude.view;

import static org.assertj.core.api.Assertions.assertThat;

import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import etude.text.Language;
import etude.text.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestExcerptsTest {
    private static final DisplayStyle STYLE = new DisplayStyle(80, false, false, Language.EN);
    private static final String LINES =
            IntStream.rangeClosed(1, 400).mapToObj(i -> i + ".0\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    private TestInput test(String input, String answer) throws IOException {
        Files.writeString(folder.resolve("rcmp4.cpp"), "");
        Files.writeString(folder.resolve("1.in"), input);
        Files.writeString(folder.resolve("1.ans"), answer);
        return FolderProblem.open(folder, FolderOptions.NONE, folder).firstInput();
    }

    private List<String> around(String answer, String output) throws IOException {
        return TestExcerpts.aroundDifference(test("", answer), Output.of(answer), Output.of(output), STYLE);
    }

    @Test
    void theLinesAroundTheWrongWordAreShownAndNotThoseThatAreOnlySpeltOtherwise() throws IOException {
        List<String> shown = around(LINES, LINES.replace("257.0", "-1").replace(".0", ""));

        assertThat(shown.get(0).lines()).hasSize(7).startsWith("254 │ 254.0").contains("257 │ 257.0");
        assertThat(shown.get(1).lines()).hasSize(7).endsWith("260 │ 260").contains("257 │ -1");
    }

    @Test
    void anOutputThatEndsEarlyOrLateIsShownAtItsEnd() throws IOException {
        assertThat(around(LINES, LINES.replace("400.0\n", "")).get(1)).endsWith("399 │ 399.0");
        assertThat(around(LINES, LINES + "done").get(1)).endsWith("401 │ done");
    }

    @Test
    void aLongLineIsShownFromNearTheWrongWord() throws IOException {
        String line = LINES.replace('\n', ' ');

        assertThat(around(line, line.replace("257.0", "-1")).get(1)).startsWith("1 │ … 255.0 256.0 -1 258.0");
    }

    @Test
    void anEarlyDifferenceNeedsNoMove() throws IOException {
        assertThat(around(LINES, LINES.replace("\n8.0", "\n-1"))).isEmpty();
    }

    @Test
    void theLinesOfALongOutputAreAllCounted() {
        assertThat(TestExcerpts.startOf(Output.of("7\n".repeat(908)), STYLE))
                .isEqualTo("7\n".repeat(8) + "… 900 more lines");
        assertThat(TestExcerpts.startOf(Output.of(("7".repeat(5000) + "\n").repeat(20)), STYLE))
                .endsWith("\n… 12 more lines");
    }

    @Test
    void aLongInputIsShownByItsStart() throws IOException {
        assertThat(TestExcerpts.startOf(test(LINES, ""), STYLE)).endsWith("\n8.0\n… 392 more lines");
        assertThat(TestExcerpts.startOf(test("7\n".repeat(100_000), ""), STYLE)).isEqualTo("7\n".repeat(8) + "…");
    }
}
