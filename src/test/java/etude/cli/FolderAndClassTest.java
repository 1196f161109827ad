package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import etude.handin.Zips;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderAndClassTest {
    private static final String SUM = """
        import java.util.*;
        public class Main {
            public static void main(String[] x) {
                Scanner in = new Scanner(System.in);
                long a = in.nextLong(), b = in.nextLong();
                System.out.println(a + b); // both
            }
        }
        """;

    @TempDir
    Path root;

    private String problem;

    @BeforeEach
    void writePairs() throws IOException {
        problem = root.resolve("сумма чисел").toString();
        for (long[] test : new long[][] {{1, 2}, {20, 20}, {2_000_000_000, 2_000_000_000}}) {
            write("сумма чисел/" + test[0] + ".in", test[0] + " " + test[1] + "\r\n");
            write("сумма чисел/" + test[0] + ".ans", test[0] + test[1] + "\r\n");
        }
    }

    private String write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text).toString();
    }

    private Outcome run(String input, String... arguments) {
        return Outcome.of(Map.of("LANG", "C", "ETUDE_HOME", root.resolve("home").toString()), input, arguments);
    }

    private static JsonObject json(Outcome outcome) {
        return JsonParser.parseString(outcome.out()).getAsJsonObject();
    }

    @Test
    void folderServesEveryCommandThatNeedsNoModel() throws IOException {
        JsonObject checked = json(
                run(SUM.replace("long a", "int a").replace("nextLong", "nextInt"), "check", problem, "-", "--json"));
        assertThat(checked.get("mistake").toString()).contains("overflow", "\"line\":6");
        assertThat(checked.get("counterexample").toString()).contains("2000000000 2000000000\\n");
        assertThat(checked.get("notes").toString()).contains("3 s");
        Outcome where = run(SUM.replace("a + b", "a - b"), "where", problem, "-", "--json");
        assertThat(where.status()).isEqualTo(1);
        String mended = "{line: 6, text: '        System.out.println(a + b); // both', file: null}";
        assertThat(json(where).getAsJsonArray("suspects").get(0))
                .isEqualTo(JsonParser.parseString("{line: 6, fix: " + mended + ", evidence: repair, file: null}"));
        assertThat(json(where).get("repair")).isEqualTo(JsonParser.parseString("[" + mended + "]"));
        JsonObject steps = json(run("7 8", "debug", problem, write("S.java", SUM), "-", "--json"));
        assertThat(steps.getAsJsonArray("steps").get(1))
                .isEqualTo(JsonParser.parseString(
                        "{step: 2, line: 5, method: 'main', set: {a: '7', b: '8'}, file: null}"));
        assertThat(steps.get("output").getAsString()).isEqualToIgnoringNewLines("15");
        assertThat(run("3", "verify", problem, problem + "/1.in", "-").status()).isZero();
        assertThat(run("", "solve", problem).err()).contains("needs a model solution");
        assertThat(run(
                                SUM.replace("Scanner in", "while (x != null) {} Scanner in"),
                                "check",
                                problem,
                                "-",
                                "--time-limit",
                                "0.1")
                        .out())
                .contains("Time limit")
                .doesNotContain("3 s");
    }

    @Test
    void problemAndProgramMayBeZips() throws IOException {
        Path tests = Files.write(root.resolve("sum.zip"), Zips.of("sum/1.in", "1 2", "sum/1.ans", "3"));
        Path program = Files.write(
                root.resolve("work.zip"),
                Zips.of(
                        "src/Main.java",
                        SUM.replace("a + b", "Tally.of(a, b)"),
                        "src/Tally.java",
                        "class Tally { static long of(long a, long b) { return a + b; } }"));
        assertThat(run("", "check", tests.toString(), program.toString()).out()).contains("Accepted");
        assertThat(run("/lesson " + tests + "\n").out()).contains("── sum ─");
    }

    @Test
    void consoleOpensAFolderAndKeepsItsCode() {
        assertThat(run("/lesson lessons/examples/climb\n/show\n/lesson " + problem + "\n" + SUM
                                + "/data 5 6\n/run\n/data sample 1\n/next\n")
                        .out())
                .containsSubsequence(
                        "expected", "only in a lesson", "сумма чисел", "11", "is not judged", "no lesson steps");
        assertThat(run("/check\n/debug\n/lessons\n").out())
                .containsSubsequence("Welcome back", "сумма чисел", "Accepted", "/debug goes back in.", "solved");
    }

    @Test
    void classIsMarkedAsTeachersHaveIt() throws IOException {
        write("9b/Орлова.java", SUM);
        write("9b/=1+1 <b>.java", SUM.replace("a + b", "a * b"));
        write(
                "9b/Abel.java",
                SUM.replace(
                                "Scanner in",
                                "Locale.setDefault(Locale.forLanguageTag(\"ar\")); System.setSecurityManager(new SecurityManager()); Scanner in")
                        .replace("a + b", "0"));
        write("9b/Empty.java", "\n");
        write(
                "9b/Ivanov_17_assignsubmission_file_/src/main/java/Main.java",
                SUM.replace("long a", "int a").replace("nextLong", "nextInt"));
        write("9b/Ivanov_17_assignsubmission_file_/target/Main.java", "class Old { void main() {} }");
        write("9b/Two/A.java", SUM);
        write("9b/Two/B.java", SUM + " ");
        write("9b/None/essay.docx", "");
        write("9b/Petrov.rar", "");
        write("9b/._Орлова.java", "");
        Path csv = root.resolve("marks.csv");
        Outcome outcome = run(
                "",
                "grade",
                problem,
                root.resolve("9b").toString(),
                "--csv",
                csv.toString(),
                "--reports",
                root.resolve("pages").toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .contains(
                        "7 pupils · 1 accepted",
                        "overflow, line 6",
                        "lesson step",
                        "Petrov.rar",
                        "A.java, B.java",
                        "essay.docx");
        assertThat(Files.readString(csv).lines())
                .hasSize(8)
                .contains(
                        "Орлова,accepted,100,100,,,Орлова.java,,,",
                        "'=1+1 <b>,wrong-answer,0,0,,,'=1+1 <b>.java,,,",
                        "Empty,empty,0,0,,,Empty.java,,,")
                .first()
                .asString()
                .startsWith("\ufeffname,verdict,score,");
        assertThat(root.resolve("pages").toFile().list()).hasSize(7);
        assertThat(root.resolve("pages/_1_1 _b_.md"))
                .content(StandardCharsets.UTF_8)
                .contains("# =1+1 &lt;b&gt;", "Look at line 6", "a * b")
                .doesNotContain("a + b");
        assertThat(run(
                                "",
                                "grade",
                                problem,
                                root.resolve("9b").toString(),
                                "--csv",
                                root.resolve("9b/marks.csv").toString())
                        .err())
                .contains("inside the pupils' folder");
    }
}
