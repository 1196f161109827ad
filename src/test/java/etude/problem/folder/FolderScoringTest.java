package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.grade.PointsPerTest;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Group;
import etude.problem.Problem;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderScoringTest extends PackageFixture {
    private static final String ECHO = """
            public class Main {
                public static void main(String[] args) throws Exception {
                    System.in.transferTo(System.out);
                }
            }""";

    private static Judge judge;
    private final AtomicInteger started = new AtomicInteger();

    @BeforeAll
    static void start() {
        judge = new Judge(2);
    }

    @AfterAll
    static void stop() {
        judge.close();
    }

    private ScoreReport judge(Problem problem, String program) {
        return judge.check(
                problem,
                problem.program(),
                Submission.alone(new Source(Source.FILE, program)),
                (done, total) -> started.incrementAndGet(),
                new Cancellation());
    }

    /** Tests that the echo passes where {@code results} has a plus. */
    private void secret(String folder, String results) {
        for (int i = 0; i < results.length(); i++) {
            write(
                    "data/secret/" + folder + i + ".in",
                    "+",
                    "data/secret/" + folder + i + ".ans",
                    results.substring(i, i + 1));
        }
    }

    private List<String> scores() {
        return judge(open(), ECHO).groups().stream()
                .map(score -> score.group().id() + " " + score.earned() + "/"
                        + score.group().points())
                .toList();
    }

    @Test
    void theExampleGetsWhatItsFoldersSay() throws IOException {
        Path example = Path.of("lessons/examples/climb");
        FolderProblem problem = FolderProblem.open(example, FolderOptions.NONE, cache);
        ScoreReport right = judge(problem, Files.readString(example.resolve("submissions/accepted/Climb.java")));
        ScoreReport wrong = judge(problem, Files.readString(example.resolve("submissions/wrong_answer/Climb.java")));

        assertThat(List.of(right.score(), wrong.score(), wrong.fullScore())).containsExactly(100, 40, 100);
        assertThat(wrong.verdict()).isEqualTo(Verdict.WRONG_ANSWER);
        assertThat(wrong.failure().orElseThrow().trial().input().text()).isEqualTo("5\n1 2 2 3 1\n");
        assertThat(problem.notes()).isEmpty();
        assertThat(problem.title(Language.RU)).isEqualTo("Самый длинный подъём");
        assertThat(problem.statement(Language.EN)).contains("0 ≤ hᵢ ≤ 10⁴");
    }

    @Test
    void passOrFailStopsAtTheSmallestFailure() {
        secret("", "+" + "-".repeat(30));
        write("data/sample/1.in", "a larger one", "data/sample/1.ans", "-");

        assertThat(judge(open(), ECHO)
                        .failure()
                        .orElseThrow()
                        .trial()
                        .input()
                        .summary()
                        .in(Language.EN))
                .startsWith("test secret/1,");
        assertThat(started).hasValueLessThan(25);
    }

    @Test
    void pointsPerTestAreOnlyForAFolderWithNoneOfItsOwn() {
        secret("", "-++++");
        assertThat(scores()).containsExactly("1 0/100");

        options = new FolderOptions(OptionalInt.empty(), Optional.empty(), true);
        assertThat(scores()).containsExactly("1 80/100");

        write("problem.yaml", "type: scoring", "data/secret/testdata.yaml", "grader_flags: min\naccept_score: 7");
        assertThat(scores()).containsExactly("secret 0/7");
        assertThat(notes()).contains("--points-per-test changes nothing");
    }

    @ParameterizedTest
    @CsvSource({"--+, true", "+--, true", "---, false", "+++, false"})
    void aZeroForWantOfPointsPerTestIsToldFromOthers(String results, boolean expected) {
        secret("", results);

        assertThat(PointsPerTest.wouldEarnPoints(judge(open(), ECHO), judge, new Cancellation()))
                .isEqualTo(expected);
    }

    @Test
    void currentKattisGroups() {
        write("problem.yaml", "problem_format_version: 2025-09\ntype: scoring");
        secret("a/", "+-");
        secret("b/", "-++");
        secret("c/", "++");
        write("data/secret/a/test_group.yaml", "max_score: 20");
        write("data/secret/b/test_group.yaml", "max_score: 30\nscore_aggregation: sum");
        write("data/secret/c/test_group.yaml", "max_score: 50\nscore_aggregation: sum\nrequire_pass: secret/a");

        assertThat(scores()).containsExactly("a 0/20", "b 20/30", "c 0/50");

        write("data/secret/a/test_group.yaml", "max_score: 20\nrequire_pass: secret/c");
        assertThat(fault(this::open)).contains("depends on itself");
        write("data/secret/a/test_group.yaml", "max_score: 20\nrequire_pass: secret/z");
        assertThat(fault(this::open)).contains("no such group");
    }

    @Test
    void legacyKattisGroups() {
        write("problem.yaml", "type: scoring", "data/testdata.yaml", "on_reject: continue\naccept_score: 5");
        write("data/secret/a/testdata.yaml", "grader_flags: min\naccept_score: 40");
        secret("a/", "++");
        secret("b/", "-+++");

        assertThat(scores()).containsExactly("a 40/40", "b 15/20");

        write("data/secret/b/testdata.yaml", "grading: custom");
        assertThat(open().groups()).extracting(Group::points).containsExactly(100);
        assertThat(notes()).contains("judged as pass or fail");
    }

    @Test
    void polygonGroups() {
        for (int i = 1; i <= 5; i++) {
            write("tests/0" + i, "+", "tests/0" + i + ".a", i == 2 ? "-" : "+");
        }
        describe("""
                <tests><test group="1" points="7"/><test group="1" points="3"/><test group="2" points="20"/>
                <test group="3" points="30"/><test group="4" points="40"/></tests>
                <groups><group name="1" points-policy="each-test"/>
                <group name="2" points-policy="complete-group"><dependencies><dependency group="1"/></dependencies></group>
                <group name="3" points-policy="complete-group"><dependencies><dependency group="2"/></dependencies></group>
                <group name="4" points="40.0" points-policy="complete-group"/></groups>""", "");

        assertThat(scores()).containsExactly("1 7/10", "2 0/20", "3 0/30", "4 40/40");
    }

    @Test
    void aFaultOfThePackageStopsBothWorkers() throws IOException {
        secret("", "+".repeat(200));
        FolderProblem problem = open();
        Files.delete(root.resolve("data/secret/3.ans"));

        assertThat(fault(() -> judge(problem, ECHO))).contains("3.ans");
        assertThat(started).hasValueLessThan(150);
    }
}
