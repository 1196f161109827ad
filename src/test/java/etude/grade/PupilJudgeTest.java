package etude.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.run.Confinement;
import etude.engine.run.WorkerProcess;
import etude.engine.source.Source;
import etude.judge.CompiledSolution;
import etude.judge.Verdict;
import etude.problem.Problem;
import etude.problem.Problems;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which programs share a worker. */
class PupilJudgeTest {
    private static final MarkingRules RULES =
            new MarkingRules(Problems.named("hockey"), Corpus.IDEAS, Confinement.NONE, false, false);
    private static final PupilJudge JUDGE = new PupilJudge(RULES, 60, new Cancellation());

    @AfterAll
    static void close() {
        JUDGE.close();
    }

    private static Submission program(String body) {
        return Submission.alone(new Source(
                Source.FILE,
                "import java.io.*; import java.util.*; public class Main { record P(int x) {}"
                        + " public static void main(String[] a) throws Exception { " + body + " } }"));
    }

    private static Executable compiled(String body) {
        return (Executable) JUDGE.judge().engine().compile(program(body), Optional.empty(), new Cancellation());
    }

    private static WorkerProcess workerFor(Executable code) {
        JUDGE.takeUp(code);
        return JUDGE.judge().engine().runners().get(0).start();
    }

    @Test
    void onlyEverydayProgramsShareAWorker() {
        Executable everyday = compiled("""
            try (Scanner in = new Scanner(System.in); PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out))) {
                List<P> all = new ArrayList<>(List.of(new P(in.nextInt())));
                all.sort(Comparator.comparingInt(P::x));
                assert a.clone().length == 0;
                out.printf("%s", java.math.BigInteger.ONE + new BufferedReader(new InputStreamReader(System.in)).readLine());
            }
            System.exit(0);""");
        Executable prying = compiled("Main.class.getFields();");
        WorkerProcess shared = workerFor(everyday);
        assertThat(workerFor(everyday)).isSameAs(shared);
        WorkerProcess own = workerFor(prying);
        assertThat(shared.isAlive()).isFalse();
        assertThat(workerFor(everyday)).isNotSameAs(own);
        assertThat(own.isAlive()).isFalse();
    }

    @Test
    void workerThatAnEarlierRunHasSpoiltCostsNoMark() {
        // The property stands for a class of the JDK in whose initialiser the stack has overflowed.
        verdictOf("java.security.Security.setProperty(\"spoilt\", \"\");");
        assertThat(
                        verdictOf(
                                "if (java.security.Security.getProperty(\"spoilt\") != null) throw new NoClassDefFoundError();"))
                .isEqualTo(Verdict.WRONG_ANSWER);
    }

    private static Verdict verdictOf(String body) {
        Problem problem = RULES.problem();
        CompiledSolution solution = new CompiledSolution(problem, problem.program(), compiled(body));
        return JUDGE.judge()
                .run(solution, problem.firstInput(), new Cancellation())
                .verdict();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java.util.function.Supplier<Object> s = Main.class::getFields;",
                "new Object() { protected void finalize() {} };",
                "Locale.setDefault(Locale.ROOT);",
                "new ObjectInputStream(System.in);",
                "System.loadLibrary(\"z\");",
                "new Thread() {};",
                "new FileReader(\"input.txt\");"
            })
    void whatCouldReachAnotherProgramIsNotEveryday(String body) {
        assertThat(EverydayCode.isAllOf(compiled(body))).isFalse();
    }

    @Test
    void compilerThatTakesTooLongIsLeftBehind() {
        try (PupilJudge impatient = new PupilJudge(RULES, 0, new Cancellation())) {
            Object first = impatient.judge();
            assertThatThrownBy(() -> impatient.check(program("int x = 0;" + "x += x * 2;".repeat(3000))))
                    .hasMessageContaining("had not finished");
            assertThat(impatient.judge()).isNotSameAs(first);
        }
    }
}
