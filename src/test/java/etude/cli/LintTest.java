package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LintTest {
    private static final String HEADER = "# Mine\n<!-- problem: hypercheckers -->\n\n";
    private static final String EXERCISE =
            "## Task\n<!-- step: task -->\n<!-- exercise: scoresFor -->\n\n### 1\na\n### 2\nb\n### 3\nc\n";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve("mine").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    @Test
    void bundledLessonsAreClean() {
        assertThat(Outcome.of("", "lint", "lessons"))
                .isEqualTo(new Outcome(0, "✓ 3 lessons checked, and nothing is wrong." + System.lineSeparator(), ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "## A~<!-- step: a -->~<!-- picture: moon --> | en.md:6: There is no picture \"moon\"",
                "## A~<!-- step: a -->~<!-- picture: cards on 3 2 1 --> | en.md:6: Line 1: too few numbers",
                "## A~<!-- step: a -->~<!-- qestion: total --> | en.md:6: There is no directive \"qestion\"",
                "## A~<!-- step: a -->~<!-- teaches: stamina --> | en.md:6: There is no mistake \"stamina\"",
                "## A~<!-- step: a -->~## B~<!-- step: a --> | en.md:7: The step id \"a\" is used twice",
                "## A~text | en.md:4: This step needs",
                "## A~<!-- step: a -->~~```java~int x; | en.md:7: This fenced block is never closed",
                "## A~<!-- step: a -->~~one~two `three | en.md:8: A ` or ** here has no partner",
                "## A~<!-- step: a -->~<!-- picture: cards~text | en.md:6: This is not a directive",
                "## A~<!-- step: a -->~<!-- answer: 3 -->~text | en.md:6: An answer must be followed by its reason",
                "## A~<!-- step: a -->~<!-- exercise: scoresFor -->~### Hint~one | en.md:4: This exercise has 1 hint",
                "## A~<!-- step: a -->~<!-- break: gone --> | en.md:6: The file mine/faulty/gone.java is missing",
                "## A~<!-- step: a -->~## B~<!-- step: b --> | en.md:6: The step \"b\" has no translation in ru.md",
                "## A~<!-- step: a -->~<!-- coach --> | ru.md:4: The directives of this step differ"
            })
    void flawIsReportedWithFileAndLine(String steps, String report) throws IOException {
        write("en.md", HEADER + steps.replace('~', '\n'));
        write("ru.md", HEADER + "## А\n<!-- step: a -->\n");

        Outcome outcome = Outcome.of("", "lint", folder.toString());

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("mine/" + report);
    }

    @Test
    void javaIsJudged() throws IOException {
        write("en.md", HEADER + EXERCISE);
        write("starters/scoresFor.java", Files.readString(Path.of("lessons/hypercheckers/solutions/scoresFor.java")));
        write("solutions/scoresFor.java", "long scoresFor(int count, int w, int t) { return 0; }");

        assertThat(Outcome.of("", "lint", folder.toString()).out())
                .contains(
                        "ru.md:1: This translation is missing",
                        "starters/scoresFor.java:1: This starter already passes",
                        "solutions/scoresFor.java:1: This model solution fails: Wrong answer");
    }

    @Test
    void teachersFolderOpensInAnyEncoding() throws IOException {
        Files.createDirectories(folder.resolve("mine"));
        Files.write(
                folder.resolve("mine/ru.md"),
                (HEADER + "## Шаг\n<!-- step: a -->\n\nПривет!\n")
                        .replace("\n", "\r\n")
                        .getBytes(Charset.forName("windows-1251")));

        Outcome outcome = Outcome.of(
                Map.of("ETUDE_HOME", folder.resolve("home").toString(), "LANG", "C"),
                "",
                "--lessons",
                folder.toString());

        assertThat(outcome.out()).contains("Mine · 1 of 1 · Шаг", "Привет!");
    }

    @Test
    void wrongIdeaMustFailBeUnlikeTheOthersAndHaveItsSentences() throws IOException {
        String right = Files.readString(Path.of("lessons/hypercheckers/solutions/scoresFor.java"));
        write("en.md", HEADER + EXERCISE);
        write("starters/scoresFor.java", "long scoresFor(int count, int w, int t) { return 0; }");
        write("solutions/scoresFor.java", right);
        write("wrong/right.java", right);
        write("wrong/first.java", "long scoresFor(int count, int w, int t) { return w; }");
        write("wrong/twin.java", "long scoresFor(int count, int w, int t) { return w + 0L; }");
        write("wrong/broken.java", "long scoresFor(int count, int w, int t) { return x; }");
        write(
                "wrong/en.md",
                Stream.of("right", "first", "twin", "broken", "gone")
                                .map("<!-- wrong: %s for scoresFor -->\n> Said.\n\n"::formatted)
                                .collect(Collectors.joining())
                        + "<!-- wrong: mute for scoresFor -->\n");
        Outcome outcome = Outcome.of("", "lint", folder.toString());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out().replaceAll("\\s+", " "))
                .contains(
                        "wrong/right.java:1: As a solution of scoresFor, this is not wrong often enough",
                        "wrong/twin.java:1: As a solution of scoresFor, this cannot be told from wrong/first.java",
                        "wrong/broken.java:1:",
                        "wrong/gone.java is missing",
                        "wrong/en.md:16:",
                        "wrong/ru.md")
                .doesNotContain("wrong/first.java:1:");
    }
}
