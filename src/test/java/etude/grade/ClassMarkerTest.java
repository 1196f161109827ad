package etude.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.run.Confinement;
import etude.judge.Judge;
import etude.problem.Problem;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The problem is to double a number. */
class ClassMarkerTest {
    @TempDir
    Path root;

    @BeforeEach
    void writeProblem() throws IOException {
        for (int n = 1; n <= 2; n++) {
            write("double/" + n + ".in", n + "\n");
            write("double/" + n + ".ans", 2 * n + "\n");
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    private static String printing(String expression) {
        return "public class Main { public static void main(String[] a) {\nint n = new java.util.Scanner(System.in).nextInt();\n"
                + "System.out.println(" + expression + "); } }";
    }

    private void writeChecker(String crashesIf) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")), "needs python3");
        write("double/check.py", """
            import sys
            got, answer = (open(name).read().strip() for name in sys.argv[2:4])
            if %s:
                raise ValueError('no such number: ' + got)
            sys.exit(0 if got == answer else 1)
            """.formatted(crashesIf));
    }

    /** The rows of the CSV, without its head. */
    private List<String> mark(boolean best, Consumer<PupilLetter> letters) throws IOException {
        Problem problem = FolderProblem.open(
                root.resolve("double"),
                new FolderOptions(OptionalInt.empty(), Optional.empty(), false),
                root.resolve("cache"));
        try (ClassFolder found = ClassFolder.open(root.resolve("class"));
                ClassMarker marker = new ClassMarker(
                        new MarkingRules(problem, Corpus.IDEAS, Confinement.NONE, best, false),
                        letters,
                        new Cancellation())) {
            return MarksCsv.of(problem, marker.mark(found.pupils(), Judge.ProgressListener.NONE), Language.EN)
                    .lines()
                    .skip(1)
                    .toList();
        }
    }

    @Test
    void rowNamesTheOptionThatItLacksAndTheFileOfItsLine() throws IOException {
        write("class/Ann/Hello.java", printing("\"Hello\""));
        write("class/Ann/Task.java", printing("2 * n"));
        write("class/Bob.java", printing("n * n"));
        write("class/cy_7_70_Main.java", printing("Tally.twice(n)"));
        write("class/cy_7_71_Tally.java", "class Tally {\n static int twice(int n) { return 2 * m; } }");
        assertThat(mark(false, letter -> {}))
                .satisfiesExactly(
                        ann -> assertThat(ann)
                                .startsWith("Ann,several-programs,0,")
                                .contains("Hello.java, Task.java", "--best"),
                        bob -> assertThat(bob).startsWith("Bob,wrong-answer,0,").contains("--points-per-test"),
                        cy -> assertThat(cy)
                                .isEqualTo("cy,compile-error,0,0,,2,cy_7_70_Main.java,cy_7_71_Tally.java,7,"));
    }

    @Test
    void bestTriesAMainThatSeemedOnlyAHelpers() throws IOException {
        write("class/Ann/Task.java", printing("2 * n").replace("Main", "Task"));
        write("class/Ann/Demo.java", "class Demo { public static void main(String[] a) { new Task(); } }");

        assertThat(mark(false, letter -> {}).get(0))
                .startsWith("Ann,wrong-answer,0,")
                .contains("a main in Task.java", "--best");
        assertThat(mark(true, letter -> {}).get(0)).startsWith("Ann,accepted,100,");
    }

    @Test
    void neitherACrashOfTheCheckerNorAFailedPageCostsAnotherMark() throws IOException {
        writeChecker("not got.isdigit()");
        write("class/Ann.java", printing("\"two\""));
        write("class/Bob/Hello.java", printing("\"Hello\""));
        write("class/Bob/Task.java", printing("2 * n"));
        List<String> rows = mark(true, letter -> {
            throw new IllegalStateException("no ink");
        });
        assertThat(rows)
                .satisfiesExactly(
                        ann -> assertThat(ann).startsWith("Ann,not-judged,0,").contains("no such number: two"),
                        bob -> assertThat(bob)
                                .startsWith("Bob,accepted,100,100,,,Bob/Task.java,")
                                .contains("The best of 2 programs: Task.java", "Hello.java was not judged", "no ink"));
    }

    @Test
    void checkerThatFailsOnTheProblemsOwnAnswerIsABrokenProblem() throws IOException {
        writeChecker("True");
        write("class/Ann.java", printing("2 * n"));
        assertThatThrownBy(() -> mark(false, letter -> {})).hasMessageContaining("no such number: 2");
    }
}
