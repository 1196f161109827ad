package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.compile.Compilation;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.grade.PointsPerTest;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Group;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.Language;
import etude.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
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

    /** The expected points were worked out by hand from the format's default grader. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            + | ++   | ''                        | ''                                    | 0 24 12
            + | +-++ | ''                        | ''                                    | 0 12 0
            + | -+   | ''                        | 'on_reject: continue'                 | 0 12 0
            + | -+   | 'on_reject: continue'     | 'on_reject: break'                    | 0 0 12
            + | -+   | ''                        | 'grader_flags: min always_accept'     | 0 0 12
            + | ++-+ | ''                        | 'grader_flags: avg'                   | 0 8 0
            + | +-   | '{on_reject: continue, grader_flags: avg}' | 'grader_flags: sum'  | 0 6 6
            - | +    | 'on_reject: continue'     | ''                                    | 0 0 0
            """)
    void aLegacyFailureStopsWhatComesAfterIt(
            String sample, String first, String ofSecret, String ofFirst, String points) {
        write("problem.yaml", "type: scoring", "data/testdata.yaml", "accept_score: 12");
        write("data/sample/1.in", "+", "data/sample/1.ans", sample);
        write("data/secret/testdata.yaml", ofSecret, "data/secret/a/testdata.yaml", ofFirst);
        secret("a/", first);
        secret("b/", "+");

        assertThat(String.join(" ", scores()).replaceAll("\\w+ (\\d+)/\\d+", "$1"))
                .isEqualTo(points);
    }

    private record Graded(boolean isAccepted, double score) {}

    /** Writes a random folder of tests, and grades the echo on it as the format's default grader is specified. */
    private Graded randomFolder(String folder, int depth, Random random) {
        String mode = List.of("sum", "sum", "sum", "avg", "min").get(random.nextInt(5));
        String leniency =
                List.of("", "", "", "always_accept", "accept_if_any_accepted").get(random.nextInt(5));
        boolean stops = random.nextBoolean();
        // Every average of up to three, three times over, stays whole.
        int each = 216 * (1 + random.nextInt(3));
        write(
                "data/secret/" + folder + "testdata.yaml",
                "on_reject: %s\ngrader_flags: %s %s\naccept_score: %s"
                        .formatted(stops ? "break" : "continue", mode, leniency, each));
        boolean hasParts = random.nextInt(2) < depth;
        List<Graded> seen = new ArrayList<>();
        for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
            boolean passes = random.nextInt(4) > 0;
            if (!hasParts) {
                write(
                        "data/secret/" + folder + i + ".in",
                        "+",
                        "data/secret/" + folder + i + ".ans",
                        passes ? "+" : "-");
            }
            Graded result = hasParts
                    ? randomFolder(folder + "g" + i + "/", depth - 1, random)
                    : new Graded(passes, passes ? each : 0);
            if (!stops || seen.stream().allMatch(Graded::isAccepted)) {
                seen.add(result);
            }
        }
        DoubleSummaryStatistics scores =
                seen.stream().mapToDouble(Graded::score).summaryStatistics();
        return new Graded(
                leniency.equals("always_accept")
                        || (leniency.isEmpty()
                                ? seen.stream().allMatch(Graded::isAccepted)
                                : seen.stream().anyMatch(Graded::isAccepted)),
                mode.equals("sum") ? scores.getSum() : mode.equals("avg") ? scores.getAverage() : scores.getMin());
    }

    @Test
    void legacyPointsAreThoseOfTheDefaultGraderOrElseThereIsANote() {
        Compilation echo = judge.compile(
                new Task.Program((code, failing) -> Optional.empty()),
                Submission.alone(new Source(Source.FILE, ECHO)),
                new Cancellation());
        int seeds = Integer.getInteger("seeds", 24);
        Random random = new Random(20);
        int followed = 0;
        for (int seed = 0; seed < seeds; seed++) {
            root = root.resolveSibling("package" + seed);
            write("problem.yaml", "type: scoring");
            Graded expected = randomFolder("", 2, random);
            FolderProblem problem = open();
            if (!notes().contains("judged as pass or fail")) {
                followed++;
                assertThat(judge.check(
                                        problem,
                                        problem.program(),
                                        echo,
                                        Judge.ProgressListener.NONE,
                                        new Cancellation())
                                .score())
                        .as("package %d", seed)
                        .isEqualTo(Math.round(expected.score()));
            }
        }
        assertThat(followed).isGreaterThan(seeds / 3);
    }

    /** With a thirtieth of the folder's limit, so that the test need not wait for 3 s. */
    private record Hurried(Problem folder, String id, List<Group> groups, Task program) implements Problem {
        @Override
        public int timeLimitMillis() {
            return folder.timeLimitMillis() / 30;
        }

        @Override
        public void settleTimeLimit(Function<Path, OptionalInt> longestMillis) {
            folder.settleTimeLimit(longestMillis);
        }

        @Override
        public List<? extends Supplier<? extends TestInput>> hiddenTests() {
            return folder.hiddenTests();
        }

        @Override
        public List<? extends TestInput> samples() {
            return folder.samples();
        }
    }

    @Test
    void aMissingLimitIsDerivedOnlyWhenARunNeedsIt() {
        // A turn of a loop is charged a nanosecond at least, on any machine.
        String slow = ECHO.replace("System.in", "for (int i = 0; i < 300_000_000; i++) {} System.in");
        write("problem.yaml", "limits: {time_resolution: 500}");
        write("submissions/accepted/Main.java", slow, "submissions/accepted/Broken.java", "class {");
        secret("", "+");
        FolderProblem problem = open();
        assertThat(judge(problem, ECHO).score()).isEqualTo(100);
        assertThat(problem.timeLimitMillis()).isEqualTo(3000);

        assertThat(judge(new Hurried(problem, "", problem.groups(), problem.program()), slow)
                        .score())
                .isEqualTo(100);
        assertThat(problem.timeLimitMillis()).isEqualTo(500_000);
        assertThat(problem.notes())
                .extracting(Message::key)
                .containsExactly("folder.derived-time-limit", "folder.not-timed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | '' | 4100 | 21000
            '' | '' | 100 | 3000
            'problem_format_version: 2025-09' | '' | 4100 | 9000
            '{problem_format_version: 2025-09, limits: {time_resolution: 0.5, time_multipliers: {ac_to_time_limit: 1}}}' | '' | 4100 | 4500
            'problem_format_version: 2025-09' | 'accepted/*.java: {use_for_time_limit: false}' | 4100 | 3000
            'limits: {time_limit: 1}' | '' | 4100 | 1000
            """)
    void theLimitFollowsTheRuleOfTheFormat(String settings, String ofSolutions, int longest, int expected) {
        write("problem.yaml", settings, "submissions/submissions.yaml", ofSolutions);
        write(
                "submissions/accepted/A.java",
                "",
                "submissions/accepted/b.py",
                "",
                "submissions/wrong_answer/C.java",
                "");
        secret("", "+");
        FolderProblem problem = open();

        problem.settleTimeLimit(solution -> OptionalInt.of(solution.endsWith("A.java") ? longest : 50_000));
        problem.settleTimeLimit(solution -> OptionalInt.of(50_000));
        assertThat(problem.timeLimitMillis()).isEqualTo(expected);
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
