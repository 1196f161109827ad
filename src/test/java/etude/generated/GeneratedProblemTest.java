package etude.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.Explainer;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.StatedProblem;
import etude.text.BadInput;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The problem is the sum of n numbers. Its time limit is short, so that what hangs is soon given up. */
class GeneratedProblemTest {
    private static final Judge JUDGE = new Judge(1);
    private static final String SETTINGS = "limits: {time_limit: 0.1}\nseeds: 8\n";

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        JUDGE.close();
    }

    private static String generator(String extra) {
        return """
                public class Generator {
                    public static void main(String[] args) {
                        java.util.Random random = new java.util.Random(Integer.parseInt(args[0]));
                        int n = Math.min(Integer.parseInt(args[1]), 37);
                        %s
                        System.out.println(n);
                        for (int i = 0; i < n; i++) System.out.print(random.nextInt(100) + " ");
                    }
                }""".formatted(extra);
    }

    private static String solution(String extra) {
        return """
                public class Solution {
                    public static void main(String[] args) {
                        java.util.Scanner in = new java.util.Scanner(System.in);
                        long n = in.nextInt(), sum = 0;
                        for (int i = 0; i < n; i++) sum += in.nextInt();
                        %s
                        System.out.println(sum);
                    }
                }""".formatted(extra);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    @BeforeEach
    void writeRightFolder() throws IOException {
        write("Generator.java", generator(""));
        write("Solution.java", solution(""));
        write("problem.yaml", SETTINGS);
    }

    private StatedProblem open(FolderOptions options) {
        return ProblemFolders.open(folder, options, Path.of("target/unused"), Cancellation::new);
    }

    private static ScoreReport check(StatedProblem problem, String extra) {
        return JUDGE.check(
                problem,
                problem.program(),
                Submission.alone(new Source(Source.FILE, solution(extra))),
                Judge.ProgressListener.NONE,
                new Cancellation());
    }

    private static FolderOptions withTime() {
        return new FolderOptions(OptionalInt.of(3000), Optional.empty(), false);
    }

    private static List<String> texts(StatedProblem problem) {
        return problem.hiddenTests().stream().map(test -> test.get().text()).toList();
    }

    @Test
    void testsGoUpToTheGeneratorsLimitAndAreAlwaysTheSame() {
        try (StatedProblem problem = open(withTime());
                StatedProblem again = open(FolderOptions.NONE)) {
            assertThat(check(problem, "").notes())
                    .singleElement()
                    .satisfies(note -> assertThat(note.in(Language.EN)).contains("up to size 37", "makes none larger"));
            assertThat(texts(problem)).doesNotHaveDuplicates().isEqualTo(texts(again));

            ScoreReport wrong = check(problem, "if (n >= 3) sum++;");
            assertThat(new Explainer(JUDGE, Corpus.IDEAS)
                            .explain(wrong, new Cancellation())
                            .counterexample())
                    .hasValueSatisfying(run -> assertThat(run.input().text()).startsWith("3\n"));
            assertThat(check(problem, "if (n == 37) sum++;").verdict()).isEqualTo(Verdict.WRONG_ANSWER);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Generator.java", "Solution.java", "problem.yaml");
    }

    @Test
    void bruteForceMakesAStressTestThatSaysHowFarItWent() throws IOException {
        write("Solution.java", solution("for (long subset = 0; subset < 1L << n; subset++) {}"));
        try (StatedProblem problem = open(withTime())) {
            ScoreReport report = check(problem, "if (n > 20) sum++;");
            assertThat(report.verdict()).isEqualTo(Verdict.ACCEPTED);
            assertThat(report.notes().get(0).in(Language.EN)).contains("up to size 20", "says nothing of larger");
        }
    }

    @Test
    void groupsGoBySizeAndFilesAreRunToo() throws IOException {
        write("problem.yaml", SETTINGS + "groups: [{size: 5, points: 30}, {size: 11, points: 70}]");
        write("tests/1.in", "1\n1000\n");
        write("tests/1.ans", "1000\n");
        try (StatedProblem problem = open(withTime())) {
            assertThat(List.of(
                            "if (n == 5) sum++;",
                            "if (n == 11) sum++;",
                            "sum %= 1000 + n * n * n - 1;",
                            "if (n > 11) sum++;"))
                    .map(extra -> check(problem, extra).score())
                    .containsExactly(0, 30, 30, 100);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Generator.java | int n;                                   | does not compile at line 5
            Generator.java | n /= 7 - n == 0 ? 0 : 1;                 | throws ArithmeticException: / by zero at line 5 \\(seed \\d+, size 7\\)
            Generator.java | random.setSeed(System.nanoTime());       | prints another input .*\\(seed \\d+, size 1\\)
            Solution.java  | while (n >= 13) {}                       | does not finish in 1 s \\(seed \\d+, size 13\\)
            Solution.java  | sum += System.nanoTime();                | prints another answer
            Solution.java  | while (n == 2) System.out.write(new byte[9999], 0, 9999); | prints more than 64 MB .*size 2\\)
            """)
    void faultOfAProgramIsNoVerdict(String file, String extra, String said) throws IOException {
        write(file, file.startsWith("Generator") ? generator(extra) : solution(extra));
        try (StatedProblem problem = open(withTime())) {
            assertThatThrownBy(() -> check(problem, ""))
                    .isInstanceOf(BadInput.class)
                    .hasMessageMatching("(?s).*" + file + " " + said + ".*fault of the folder.*");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Checker.java | class Checker { public static void main(String[] a) { System.exit(1); } } | checker rejects
            1.in         | 1 5                                                                       | fails one of the folder's own tests
            """)
    void solutionThatItsOwnFolderRejectsIsAFault(String file, String text, String said) throws IOException {
        write("1.ans", "6");
        write(file, text);
        try (StatedProblem problem = open(withTime())) {
            assertThatThrownBy(problem::prepare).isInstanceOf(BadInput.class).hasMessageContaining(said);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_limit: 2                                         | no setting "time_limit"
            groups: [{size: 5}]                                   | needs "points"
            groups: [{size: 5, points: 1}, {size: 5, points: 1}]  | "size" must be a whole number from 6
            groups: 3                                             | not a valid value for groups
            seeds: 0.5                                            | "seeds" must be a whole number
            """)
    void badSettingIsNamed(String settings, String said) throws IOException {
        write("problem.yaml", settings);
        assertThatThrownBy(() -> open(FolderOptions.NONE))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(said);
    }
}
