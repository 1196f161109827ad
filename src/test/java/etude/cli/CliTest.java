package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import etude.Corpus;
import etude.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    private static final String SAMPLE = "5 2\n1 1 2 2 3\n";

    @TempDir
    Path folder;

    @Test
    void solvePrintsTheAnswerAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("in.txt"), SAMPLE);

        assertThat(Outcome.of(SAMPLE, "solve", "hypercheckers")).isEqualTo(new Outcome(0, "9\n", ""));
        assertThat(Outcome.of("", "solve", "hypercheckers", file.toString(), "--color=always"))
                .isEqualTo(new Outcome(0, "9\n", ""));
    }

    @Test
    void traceObeysTheFlagsAndTheEnvironment() {
        assertThat(Outcome.of(SAMPLE, "trace", "hypercheckers").out())
                .contains("Total: 9", "█")
                .doesNotContain("\033");
        assertThat(Outcome.of(Map.of("NO_COLOR", "1"), SAMPLE, "--color", "always", "trace", "hypercheckers", "-")
                        .out())
                .contains("\033[");
        assertThat(Outcome.of(SAMPLE, "trace", "hypercheckers", "--plain").out())
                .matches("\\p{ASCII}+");
        assertThat(Outcome.of(Map.of("LANG", "ru_RU.UTF-8"), SAMPLE, "trace", "hypercheckers")
                        .out())
                .contains("Всего: 9");
    }

    @Test
    void traceOfAHugeInputIsBounded() {
        Problems.all()
                .forEach(
                        problem -> assertThat(Outcome.of(problem.hardest().get().text(), "trace", problem.id())
                                        .out()
                                        .lines())
                                .hasSizeBetween(20, 90));
    }

    @Test
    void verifyJudgesOneAnswer() throws IOException {
        String input = Files.writeString(
                        folder.resolve("in.txt"),
                        Problems.named("hockey").samples().get(2).text())
                .toString();

        assertThat(Outcome.of("1610\n1 2 3 4 5 7\n2\n1 7 8\n2 5 6\n", "verify", "hockey", input, "-")
                        .status())
                .isZero();
        Outcome wrong = Outcome.of("1610\n1 2 3 4 5 7\n0\n", "verify", "hockey", input, "-");
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.out()).contains("Minute 2: player 7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve | Usage: etude solve PROBLEM [FILE]",
                "solve chess | The problems are: hypercheckers, hockey",
                "solve hockey nowhere | Cannot read nowhere",
                "solve hockey src | is a folder",
                "solve hockey | There are no numbers",
                "solve hockey --json | only with etude check",
                "slove | There is no command \"slove\"",
                "--colour | There is no option --colour",
                "--lang ru --lessons | нужно значение",
                "--lang de | There is no language",
                "--color red | auto, always or never",
                "replay pom.xml | not a transcript",
                "lint docs | holds no lessons"
            })
    void badCallIsExplainedWithStatusTwo(String call, String reason) {
        Outcome outcome = Outcome.of("", call.split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(reason).hasLineCount(1);
    }

    @Test
    void eachCommandHasItsOwnHelpInBothLanguages() {
        assertThat(Outcome.of("", "check", "--help").out())
                .contains("etude check PROBLEM SOURCE", "hidden tests", "--json")
                .doesNotContain("replay");
        assertThat(Outcome.of("", "--lang", "ru", "check", "-h").out()).contains("скрытых тестах");
        for (Subcommand command : Subcommand.values()) {
            Outcome help =
                    command == Subcommand.CONSOLE ? Outcome.of("", "--help") : Outcome.of("", command.id(), "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).contains(command == Subcommand.CONSOLE ? "replay" : "etude " + command.id());
        }
    }

    @Test
    void optionsMayStandAnywhere() {
        assertThat(Outcome.of("x", "--json", "check", "--lang=ru", "hockey", "--", "-")
                        .out())
                .startsWith("{");
        assertThat(Outcome.of("", "solve", "--version").out()).startsWith("etude ");
    }

    @Test
    void checkPrintsOneJsonObject() {
        String source = Corpus.wrongSource("hypercheckers", "limit narrowed to int");
        Outcome outcome = Outcome.of(source, "check", "hypercheckers", "-", "--json");
        JsonObject json = JsonParser.parseString(outcome.out()).getAsJsonObject();

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(json.keySet())
                .containsExactly(
                        "verdict", "score", "tests", "groups", "counterexample", "mistake", "diagnostics", "notes");
        assertThat(json.get("verdict").getAsString()).isEqualTo("wrong-answer");
        assertThat(json.get("score").getAsInt()).isEqualTo(50);
        assertThat(json.getAsJsonArray("groups").get(2))
                .isEqualTo(JsonParser.parseString("{id: '3', points: 25, passed: false}"));
        JsonObject example = json.getAsJsonObject("counterexample");
        assertThat(Outcome.of(example.get("input").getAsString(), "solve", "hypercheckers")
                        .out())
                .isEqualTo(example.get("expected").getAsString())
                .isNotEqualTo(example.get("actual").getAsString());
        assertThat(json.getAsJsonObject("mistake").get("id").getAsString()).isEqualTo("overflow");
        assertThat(source.lines()
                        .toList()
                        .get(json.getAsJsonObject("mistake").get("line").getAsInt() - 1))
                .contains("(int)");
    }

    @Test
    void compileErrorInJsonHasNullsAndAPlace() {
        JsonObject json = JsonParser.parseString(
                        Outcome.of("void main() {\n  x = 1;\n}", "check", "hockey", "-", "--json")
                                .out())
                .getAsJsonObject();

        assertThat(json.get("verdict").getAsString()).isEqualTo("compile-error");
        assertThat(json.get("counterexample").isJsonNull()
                        && json.get("mistake").isJsonNull())
                .isTrue();
        assertThat(json.getAsJsonArray("diagnostics").get(0).toString()).startsWith("{\"line\":2,\"column\":3,");
    }

    @Test
    void consoleReadsAPipeAndOpensTheEditor() {
        Outcome outcome = Outcome.of(
                Map.of("ETUDE_HOME", folder.toString(), "LANG", "C", "EDITOR", "echo 'k * 111' >"),
                "\n/data\n3 4\n1 2 3\n/edit\nif (n > 3) k++;\nelse k--;\nk\n");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).containsSubsequence("2 of 8", "3 cards, k = 4", "444", "[3]> k", "k = 3");
    }

    @Test
    void replayShowsWhatDiffers() throws IOException {
        Path file = folder.resolve("saved.md");
        Outcome.of(
                Map.of("ETUDE_HOME", folder.toString(), "LANG", "C"),
                "/data random 4\n/show\n6 * 7\n/save " + file + "\n");
        assertThat(Outcome.of("", "replay", file.toString()).status()).isZero();

        Outcome changed = Outcome.of(Files.readString(file).replace("  42", "  43"), "replay", "-");
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out()).containsSubsequence("6 * 7", "-  43", "+  42");
    }
}
