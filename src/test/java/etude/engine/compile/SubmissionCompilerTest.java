package etude.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.diagnostic.SpellingAdvice;
import etude.engine.source.Completeness;
import etude.engine.source.Place;
import etude.engine.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionCompilerTest {
    private static final SubmissionCompiler COMPILER = new SubmissionCompiler();

    /** The last cell is the program. */
    private static Executable compiled(String... cells) {
        List<Source> notebook = IntStream.range(0, cells.length)
                .mapToObj(i -> new Source(i + 1, cells[i]))
                .toList();
        return (Executable)
                COMPILER.compile(Submission.among(notebook.get(cells.length - 1), notebook), Optional.empty());
    }

    @Test
    void borrowedLinesLeadBackToTheirCells() {
        Executable code = compiled(
                "int old() { return 0; }",
                "\nint f() {\n  return 1;\n}",
                "class Main {\n  public static void main(String[] a) { f(); }\n}");
        List<String> lines = code.text.text().lines().map(String::strip).toList();
        assertThat(code.placeOfLine(lines.indexOf("return 1;") + 1))
                .extracting(Place::cell, Place::line)
                .containsExactly(2, 3);
        assertThat(code.placeOfEntry()).extracting(Place::cell, Place::line).containsExactly(3, 2);
        assertThat(code.text.text()).doesNotContain("old");
    }

    @Test
    void oldProgramsOwnScannerIsNotBorrowed() {
        String main = "class Main { public static void main(String[] a) { %s } }";
        assertThat(compiled("class Scanner {} " + main.formatted(""), main.formatted("new Scanner(System.in);"))
                        .text
                        .text())
                .contains("import java.util.Scanner;");
    }

    @Test
    void publicClassIsStartedBeforeMain() {
        assertThat(compiled(
                                "class Main { public static void main(String[] a) {} } public class S { public static void main(String[] a) {} }")
                        .entry
                        .className())
                .isEqualTo("S");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "new java.io.PrintWriter(\"output.txt\"); | true",
                "new java.io.File(\"x\"); | true",
                "java.nio.file.Path.of(\"x\"); | true",
                "new java.io.PrintWriter(System.out); Runnable r = () -> {}; | false"
            })
    void onlyCodeThatCanReachAFileGetsFiles(String body, boolean usesFiles) {
        assertThat(compiled("class Main { public static void main(String[] a) throws Exception { " + body + " } }")
                        .forWorker()
                        .usesFiles())
                .isEqualTo(usesFiles);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int x = 1; | true",
                "void f() { | false",
                "if (a) | false",
                "a + | false",
                "a++ | true",
                "class A | false"
            })
    void enterWaitsForUnfinishedCode(String typed, boolean complete) {
        assertThat(Completeness.isComplete(typed)).isEqualTo(complete);
    }

    @ParameterizedTest
    @CsvSource({"x, ''", "totl, total", "strng, String", "max, Math.max", "hashmap, HashMap"})
    void onlyANearNameIsSuggested(String typed, String meant) {
        assertThat(new SpellingAdvice(List.of("y", "total"), Set.of(), new Source(Source.FILE, ""))
                        .guess(typed)
                        .map(advice -> advice.arguments().get(1))
                        .orElse(""))
                .isEqualTo(meant);
    }
}
