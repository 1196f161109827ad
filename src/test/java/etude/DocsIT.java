package etude;

import static org.assertj.core.api.Assertions.assertThat;

import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual is true. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
    @TempDir
    Path folder;

    static Stream<Path> pages() {
        return Stream.concat(
                Stream.of(Path.of("README.md")),
                Stream.of(new File("docs").listFiles((parent, name) -> name.endsWith(".md")))
                        .map(File::toPath)
                        .sorted());
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesRunAndLinksLead(Path page) throws IOException {
        String checkout = """
                printf '#!/bin/sh\\nexec "$JAVA" $CONSOLE_FLAGS -jar "$JAR" "$@"\\n' > etude
                chmod +x etude
                cp -r "$REPO/lessons" "$REPO/transcripts" .
                """;
        for (String example : blocks(page, "sh")) {
            ShellScript shell = ShellScript.run(folder, checkout + example);
            // Where bubblewrap does not work, grade rightly says so.
            assertThat(shell.err().lines().filter(line -> !line.contains("NOT confined")))
                    .as(example)
                    .isEmpty();
            assertThat(shell.status()).as(example).isZero();
        }
        Pattern.compile("]\\(([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @Test
    void exampleLessonOpens() throws IOException {
        Files.createDirectories(folder.resolve("mine/windows"));
        Files.writeString(
                folder.resolve("mine/windows/en.md"),
                blocks(Path.of("docs/lessons.md"), "markdown").get(0));

        assertThat(ShellScript.run(folder, "echo 2 | \"$JAVA\" -jar \"$JAR\" --lessons mine")
                        .out())
                .contains("Windows in five minutes", "Right: 2.");
    }

    @Test
    void exampleProgressOpens() throws IOException {
        Files.writeString(
                folder.resolve("progress.json"),
                blocks(Path.of("docs/progress.md"), "json").get(0));

        assertThat(new ProgressStore(new HomeFolder(folder))
                        .progress()
                        .standingOf("hockey", "order")
                        .hints())
                .isEqualTo(2);
    }

    @Test
    void lessonsPageNamesEveryPictureQuestionAndExercise() throws IOException {
        String page = Files.readString(Path.of("docs/lessons.md"));
        for (TaughtProblem problem : Problems.all()) {
            Stream.of(
                            problem.pictures(),
                            problem.questions(),
                            problem.tasks().stream().map(Task::id).toList())
                    .flatMap(List::stream)
                    .forEach(name -> assertThat(page).contains("| `" + name + "` |"));
            assertThat(Files.readString(Path.of("docs/judging.md")))
                    .contains("| " + problem.hiddenTests().size() + " |");
        }
    }
}
