package etude.console;

import static org.assertj.core.api.Assertions.assertThat;

import etude.generated.Practice;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Moving among the practice problems. Solving one is in transcripts/practice.md. */
class PracticeFlowTest {
    @TempDir
    Path home;

    @Test
    void problemsStandBetweenTheirLessonAndTheNext() {
        Sitting sitting = Sitting.of(
                home, "/lesson canoe", "/prev", "/lesson practice/bakery", "", "/skip", "/lesson scooters", "/next");
        assertThat(sitting.after("/prev")).contains("Hypercheckers · 1 of");
        assertThat(sitting.after("")).contains("/check").doesNotContain("Hockey");
        assertThat(sitting.after("/skip")).contains("Croatian Hockey · 1 of");
        assertThat(sitting.after("/next")).contains("practice/bakery skipped", "end of the course");
    }

    @Test
    void placeHintsAndCodeAreKeptInTheSameFormat() throws IOException {
        String program = "class Main { public static void main(String[] a) {} }";
        Sitting.of(home, "/lesson practice/garden", "/hint", "/solution", program);
        assertThat(Files.readString(home.resolve("progress.json"))).containsPattern("\"format\": ?1");

        Path exported = home.resolve("Main.java");
        Sitting back = Sitting.of(
                home,
                "/hint",
                "/export " + exported,
                "/lessons",
                "/lesson practice/nothing",
                "/reset exercise",
                "y",
                "/hint");
        assertThat(back.all()).containsSubsequence("Welcome back", "A Dry Summer", "Hint 2 of 3", "Hint 1 of 3");
        assertThat(back.after("/lessons")).contains("practice/garden solution seen");
        assertThat(back.after("/lesson practice/nothing")).contains("practice/canoe");
        assertThat(exported).content().contains("public class Main");
    }

    @Test
    void everyStatementFitsAScreenInBothLanguages() {
        for (Language language : Language.values()) {
            List<String> entries =
                    Practice.ids().stream().map(id -> "/lesson " + id).toList();
            assertThat(Sitting.of(home, language, entries).transcript().exchanges().stream()
                            .skip(1))
                    .hasSize(6)
                    .allSatisfy(exchange -> assertThat(exchange.shown().stream()
                                    .flatMap(shown -> shown.text().strip().lines()))
                            .hasSizeLessThanOrEqualTo(23));
        }
    }

    @Test
    void editedSolutionMakesNewTests(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Generator.java"), printing(0));
        Path solution = Files.writeString(folder.resolve("Solution.java"), printing(1));
        Sitting sitting = Sitting.of(
                home,
                "/lesson " + folder,
                printing(1),
                "/check",
                "Files.writeString(Path.of(\"%s\"), \"%s\");"
                        .formatted(solution.toString().replace('\\', '/'), printing(2)),
                "/check");
        assertThat(sitting.replies("/check").get(0)).contains("Accepted");
        assertThat(sitting.replies("/check").get(1)).contains("Wrong answer");
    }

    private static String printing(int number) {
        return "class Main { public static void main(String[] a) { System.out.println(" + number + "); } }";
    }
}
