package etude.generated;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.evidence.IdeaSolutions;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.Verdict;
import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.StatedProblem;
import etude.text.Language;
import etude.text.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PracticeTest {
    private static final Judge JUDGE = new Judge(1);
    private static final int SCALE = 50;

    @AfterAll
    static void stop() {
        JUDGE.close();
    }

    static Stream<String> names() {
        return Practice.ids().stream().map(id -> id.substring(Practice.PREFIX.length()));
    }

    private static GeneratedProblem open(String name) {
        return (GeneratedProblem) ProblemFolders.open(
                Practice.folderOf(Practice.PREFIX + name).orElseThrow(),
                FolderOptions.NONE,
                Path.of("target/unused"),
                Cancellation::new);
    }

    private static CompiledSolution compiled(StatedProblem problem, Path file) throws IOException {
        Submission program = Submission.alone(new Source(Source.FILE, Files.readString(file)));
        return new CompiledSolution(
                problem, problem.program(), (Executable) JUDGE.compile(problem.program(), program, new Cancellation()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void modelAgreesWithTryingEverything(String name) {
        try (GeneratedProblem problem = open(name)) {
            Random random = new Random(23);
            for (int round = 0; round < 150; round++) {
                PracticeOracles.Solved solved = PracticeOracles.of(name, random);
                TestInput input = problem.testWith(solved.input()).orElseThrow();
                assertThat(Output.of(input.answer()).firstNumber())
                        .as(solved.input())
                        .hasValue(solved.answer());
                assertThat(input.check(Output.of(input.answer())).isRight())
                        .as(solved.input())
                        .isTrue();
            }
            assertThat(problem.title(Language.RU)).containsPattern("[а-я]");
        }
    }

    /** Making a problem's tests takes seconds, so all six are tried only with -Dpractice=all, as .ci/run does. */
    static Stream<String> fullyTried() {
        return names().limit("all".equals(System.getProperty("practice")) ? Long.MAX_VALUE : 1);
    }

    @ParameterizedTest
    @MethodSource("fullyTried")
    void hiddenTestsTellTheMethodsApart(String name) throws IOException {
        Path programs = Path.of("src/test/resources/practice", name);
        try (GeneratedProblem problem = open(name)) {
            assertThat(FolderLint.of(problem, JUDGE).flaws())
                    .map(flaw -> flaw.in(Language.EN))
                    .isEmpty();
            List<GeneratedInput> tests = problem.generatedTests().inputs();
            List<GeneratedInput> largest = tests.stream()
                    .filter(test ->
                            test.recipe.size() == problem.generatedTests().largestSize())
                    .toList();

            CompiledSolution brute =
                    compiled(problem, programs.resolve("brute.java")).restartable();
            assertThat(tests.stream().filter(problem.groups().get(0).admits()))
                    .hasSizeGreaterThan(80)
                    .allMatch(test -> run(brute, test).passed());

            try (Stream<Path> files = Files.list(programs)) {
                for (Path file :
                        files.filter(it -> it.toString().contains("overflow")).toList()) {
                    CompiledSolution overflowing = compiled(problem, file);
                    assertThat(largest)
                            .as("%s", file)
                            .anyMatch(test -> run(overflowing, test).verdict() == Verdict.WRONG_ANSWER);
                }
            }

            // A step is charged a nanosecond at least. The benchmark waits for the real verdict.
            Path own = programs.resolve("quadratic.java");
            CompiledSolution quadratic = Files.exists(own) ? compiled(problem, own) : brute;
            assertThat(largest)
                    .map(test -> run(quadratic, test.madeFrom(test.recipe.resized(test.recipe.size() / SCALE))))
                    .allMatch(JudgedRun::passed)
                    .anyMatch(run -> run.run().usage().steps() * SCALE * SCALE > 1.5e6 * problem.timeLimitMillis());
        }
    }

    @Test
    void wrongIdeasThatNeedALongerStreetAreRecognised() {
        try (GeneratedProblem problem = open("market")) {
            assertThat(new IdeaSolutions(problem, problem.program(), problem.wrongIdeas())
                            .flaws(JUDGE.engine(), new Cancellation()))
                    .isEmpty();
        }
    }

    private static JudgedRun run(CompiledSolution solution, TestInput input) {
        return JUDGE.run(solution, input, new Cancellation());
    }

    @Test
    void checkerTakesAnyRightScheduleAndNamesEachBrokenRule() {
        try (GeneratedProblem problem = open("scooters")) {
            TestInput input = problem.testWith("3 2\n2 2 2").orElseThrow();
            assertThat(input.check(Output.of("3 4  3 2 0 2  2 1 1 3  1 2 2 3  1 1 0 1"))
                            .isRight())
                    .isTrue();
            for (String wrong : List.of(
                    "4 3  1 1 0 2  2 2 0 2  3 1 2 4 | T is 4, and 3 is enough",
                    "3 3  1 1 0 2  2 2 0 2  3 1 1 3 | charger 1 has two sessions at once",
                    "3 4  1 1 0 2  2 2 0 2  3 1 2 3  3 2 2 3 | scooter 3 is on chargers 1 and 2",
                    "3 3  1 1 0 2  2 2 0 2  3 1 2 3 | charged for 1 min, and needs 2",
                    "2 3  1 1 0 2  2 2 0 2  3 3 0 2 | names charger 3",
                    "3 1  0 1 0 2 | names scooter 0",
                    "3 1  1 1 2 4 | runs from 2 to 4",
                    "3 7 | must be from 1 to 6",
                    "3 1  1 1 0 | ends too soon",
                    "3 1  1 1 0 2 5 | goes on after",
                    "3.0 1 | only whole numbers")) {
                String[] parts = wrong.split(" \\| ", 2);
                assertThat(input.check(Output.of(parts[0])).objection()).hasValueSatisfying(reason -> {
                    assertThat(reason.in(Language.EN)).contains(parts[1]);
                    assertThat(reason.in(Language.RU)).containsPattern("[а-я]").doesNotContain(parts[1]);
                });
            }
        }
    }
}
