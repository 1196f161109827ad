package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.PlainJava;
import etude.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that javac accepts does here what it does under plain java. */
class PlainJavaTest extends Judging {
    private static final int PROGRAMS = 12;

    /** Each is an import line, a member of the main class, another class, and an expression to print; @ is the main class. */
    private static final List<List<String>> FEATURES = List.of(
            List.of("import java.sql.*;", "static Date day = new Date(0);", "", "day.getClass().getName()"),
            List.of("import java.awt.*;", "", "", "List.class.getName()"),
            List.of("", "", "", "Class.forName(@.class.getName()).getName()"),
            List.of("", "static class In {}", "", "In.class.getName() + In.class.getSimpleName()"),
            List.of("", "", "class Scanner { public String toString() { return \"own\"; } }", "new Scanner()"),
            List.of("", "", "class Object { int x = 7; }", "new Object().x"),
            List.of(
                    "",
                    "// two\u3000words\u00a0“here” { \\u0041\n/*\n#include <iostream>\n```\ndef f(x):\n*/",
                    "",
                    "1"),
            List.of("", "static String s = \"\"\"\n  ```\n  cout << 1; }\u00a0\n  \"\"\";", "", "s.hashCode()"),
            List.of("", "static int \\u0078y = 3; // \\u000a static int hidden = 4;", "", "xy + hidden"),
            List.of("", "", "", "\"/dev/stdin REPL.$JShell$1 EtudeSubmission1\" + '}'"),
            List.of("", "", "", "new Throwable().getStackTrace()[0].getClassName()"),
            List.of("", "", "", "Thread.currentThread().getName() + Thread.currentThread().getThreadGroup().getName()"),
            List.of(
                    "",
                    "",
                    "",
                    "Thread.currentThread().getContextClassLoader().loadClass(@.class.getName()) == @.class"),
            List.of("", "", "", "System.console() == null || Runtime.version().feature() > 21"),
            List.of(
                    "",
                    "static int lose() throws Exception { Thread t = new Thread(() -> { throw new Error(); }); t.start(); t.join(); return 5; }",
                    "",
                    "lose()"),
            List.of("", "static int checked() { assert false; return 2; }", "", "checked()"),
            List.of(
                    "",
                    "",
                    "enum Suit { A { int v() { return 1; } }; int v() { return 0; } }",
                    "Suit.A.getClass().getName() + Suit.A.v()"),
            List.of(
                    "",
                    "static int pooled() throws Exception { return new java.util.concurrent.ForkJoinPool(2).submit(() -> 6).get(); }",
                    "",
                    "pooled()"),
            List.of("", "public String toString() { return \"me\"; }", "", "new @()"),
            List.of("", "", "", "new java.util.Scanner(new java.io.File(\"/dev/stdin\")).nextInt()"));

    @TempDir
    Path folder;

    private static String program(Random random, int number) {
        List<List<String>> chosen = IntStream.range(0, FEATURES.size())
                .filter(i -> i % PROGRAMS == number || random.nextInt(3) == 0)
                .mapToObj(FEATURES::get)
                .toList();
        IntFunction<String> part =
                i -> chosen.stream().map(feature -> feature.get(i)).collect(Collectors.joining("\n"));
        String body = chosen.stream()
                .map(feature -> "System.out.println(" + feature.get(3) + ");")
                .collect(Collectors.joining("\n"));
        boolean inherited = random.nextInt(4) == 0;
        String text = (number % 2 == 0 ? "" : "package a.b;\n") + part.apply(0)
                + (inherited
                        ? "\npublic class @ extends Base { static { System.out.println(\"first\"); } }\nclass Base {\n"
                        : "\npublic class @ {\n")
                + part.apply(1) + "\npublic static void main(String[] args) throws Exception {\n" + body + "\n}\n}\n"
                + part.apply(2);
        return text.replace("@", number % 3 == 0 ? "Main" : "Task" + number);
    }

    @Test
    void seededProgramsPrintWhatJavaPrints() throws Exception {
        Random random = new Random(10);
        for (int number = 0; number < PROGRAMS; number++) {
            String text = program(random, number);
            String name = number % 3 == 0 ? "Main" : "Task" + number;
            String expected = PlainJava.run(
                    folder.resolve("p" + number),
                    name,
                    (number % 2 == 0 ? "" : "a.b.") + name,
                    text,
                    "5 2\n1 1 2 2 3\n");
            assertThat(onSample(text).run().answer().text()).as(text).isEqualTo(expected);
            assertThat(compiled(text).leniency()).as(text).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "class M { public static void main(String[] a) { new Scanner(System.in); Map.Entry<Long, Long> e; } } | does not import java.util.Map, java.util.Scanner",
                "class M {\u00a0public static void main(String[] a) {} } | non-breaking",
                "public class A {} public class M { public static void main(String[] a) {} } | more than one public class",
                "static void main(String[] a) {} main(null); | code outside a class"
            })
    void leniencyIsNoted(String text, String words) {
        assertThat(check(text).notes())
                .singleElement()
                .matches(note -> note.in(Language.EN).contains(words));
    }

    @Test
    void threadThatDiesFailsOnlyAWrongAnswer() {
        String dies = "Thread t = new Thread(() -> { throw new Error(); }); t.start(); t.join();";
        assertThat(onSample(main(dies + "System.out.println(9);")).verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(onSample(main(dies + "System.out.println(8);")).verdict()).isEqualTo(Verdict.RUNTIME_ERROR);
    }

    @Test
    void ownPoolIsStoppedWithItsProgram() {
        JudgedRun trial = onSample(main(
                "new ForkJoinPool(2).submit(() -> { while (true) System.out.print(\"\"); }); System.out.println(9);"));
        assertThat(trial.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(trial.run().restarted()).isFalse();
    }

    @Test
    void methodTooLargeToRewriteCostsNoOtherItsStepCount() {
        String huge = "static void huge() { " + "for (int i = 0; i < 0; i++) {}".repeat(5200) + " }";
        JudgedRun trial = onSample(
                "class M { " + huge + " public static void main(String[] a) { for (int i = 0; i < 5000; i++) {} } }");
        assertThat(trial.run().usage().steps()).isGreaterThan(5000);
    }
}
