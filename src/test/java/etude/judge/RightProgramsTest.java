package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.Corpus;
import etude.problem.Problems;
import etude.problem.Task;
import etude.text.Message;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RightProgramsTest extends Judging {
    static Stream<String> programs() {
        return Problems.all().stream().flatMap(problem -> Corpus.list(problem.id() + "/right").stream());
    }

    @ParameterizedTest
    @MethodSource("programs")
    void isAcceptedUnchanged(String file) {
        assumeTrue(!file.contains("jdk25") || Runtime.version().feature() >= 25);

        ScoreReport report = check(file.substring(0, file.indexOf('/')), Task.PROGRAM, Corpus.read(file));

        assertThat(report.diagnostics()).isEmpty();
        assertThat(report.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(report.score()).isEqualTo(100);
        assertThat(report.notes())
                .hasSize(
                        file.contains("out-of-time-order")
                                        || (file.contains("loose")
                                                && compiled(Corpus.read(file))
                                                        .leniency()
                                                        .isPresent())
                                ? 1
                                : 0);
        if (file.contains("scanner-println")) {
            assertThat(report.speedNotes()).extracting(Message::key).contains("judge.slow-input");
        }
    }

    /** Each prints the sample's answer, in a style that once broke a judge built on JShell. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "void main() { System.out.println(9); }",
                "int nine = 9; void main() { Runnable r = this::show; r.run(); } void show() { System.out.println(nine); }",
                "static void main(String... a) { System.out.println(9); }\nmain(null);",
                "class Gen { public static void main(String[] a) { } } public class S { public static void main(String[] a) { System.out.println(9); } }",
                "package a.b; import a.b.M.P; public class M { record P(int x) {} public static void main(String[] a) { System.out.println(new P(9).x()); } }",
                "package a.b; import a.b.M.In; class U { In in = new In(); int x = In.ONE; } public class M { static class In { static int ONE = 1; } public static void main(String[] a) { System.out.println(8 + new a.b.U().x); } }",
                "package a; import static a.M.V.*; import static a.U.*; import static a.M.Kind.ODD; class U { static int twice(int x) { return 2 * x; } } public class M { enum Kind { EVEN, ODD } static class V { static int four = twice(2); } public static void main(String[] a) { System.out.println(twice(four) + ODD.ordinal()); } }",
                "final int nine; { nine = 9; } void main() { System.out.println(nine); }",
                "void main() throws Exception { System.out.println(Files.readAllLines(Path.of(\"input.txt\")).get(1).length()); }",
                "class Gen { public static void main(String[] a) { } } class Solution { public static void main(String[] a) { System.out.println(9); } }",
                "void main() throws Exception { System.out.print(0); new FileOutputStream(FileDescriptor.out).write('9'); }",
                "import static java.lang.Math.*; class M { public static void main(String[] a) { System.out.println(max(9, 1)); } };",
                "sealed interface S permits A {} record A() implements S {} class M { public static void main(String[] a) { System.out.println(9); } }",
                "@SuppressWarnings(\"all\") final class M { public static void main(String[] a) { System.out.println(\"\"\"\n 9\"\"\"); /* } */ } }",
                "```java\nclass M {\n\u00a0\u00a0public static void main(String[] a) { System.out.println(9); }\n}\n```",
                "class M { public static void main(String[] a) throws Exception { System.out.println(new Scanner(new File(\"/dev/stdin\")).nextInt() + 4); } }",
                "class M { public static void main(String[] a) { var w = new PrintWriter(System.out); Runtime.getRuntime().addShutdownHook(new Thread(w::flush)); w.println(9); } }",
                "class M { public static void main(String[] a) { try { System.out.println(9); System.exit(0); } catch (Throwable t) { System.out.println(1); } finally { System.out.println(2); } } }",
                "class M { public static void main(String[] a) { System.out.println(9); IntConsumer c = System::exit; c.accept(0); } }",
                "class M { public static void main(String[] a) throws Exception { System.out.println(9); System.class.getMethod(\"exit\", int.class).invoke(null, 0); } }",
                "class M { public static void main(String[] a) { System.out.println(9); Runtime.getRuntime().halt(0); } }",
                "class M { public static void main(String[] a) { new Timer(true); System.out.println(IntStream.range(0, 9).parallel().count()); } }",
                "class M { static int[] big = new int[60_000_000]; public static void main(String[] a) { System.out.println(big[7] + 9); } }",
                "class M { public static void main(String[] a) { System.out.printf(\"%.0f%n\", 9.0); Locale.setDefault(Locale.forLanguageTag(\"ar\")); System.setOut(null); } }"
            })
    void runsTwiceAlike(String text) {
        for (int run = 0; run < 2; run++) {
            JudgedRun trial = onSample(text);
            assertThat(trial.verdict()).as("%s", trial.run()).isEqualTo(Verdict.ACCEPTED);
        }
    }

    @Test
    void printfForEachSubstitutionPassesWithANote() {
        String printf = Corpus.read("hockey/right/lanes-fast-io.java")
                .replaceFirst("(?s)for \\(int\\[] change : changes.*out.flush\\(\\);", """
                System.out.print(text);
                for (int[] c : changes) System.out.printf("%d %d %d%n", c[0], c[1] + 1, c[2] + 1);""");
        ScoreReport report = check("hockey", Task.PROGRAM, printf);

        assertThat(report.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(report.speedNotes()).extracting(Message::key).containsExactly("judge.slow-output");
    }

    @Test
    void fileWithNoClassImportsJavaBase() {
        assumeTrue(Runtime.version().feature() >= 25);

        assertThat(onSample("void main() { IO.println(new AtomicLong(9)); }").verdict())
                .isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void inputHasTheExactLayoutHoweverItWasTyped() {
        assertThat(Problems.named("hypercheckers")
                        .read("n;k\r\n3;2\r\n\r\n7\t8, 9")
                        .text())
                .isEqualTo("3 2\n7 8 9\n");
        assertThat(onSample(main("System.out.write(System.in.readAllBytes());"))
                        .run()
                        .answer()
                        .text())
                .isEqualTo("5 2\n1 1 2 2 3\n");
    }
}
