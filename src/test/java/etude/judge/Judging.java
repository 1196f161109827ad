package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.problem.Problem;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** One judge for a whole test class, with real JShell and real workers. */
abstract class Judging {
    static Judge judge;
    static Explainer explainer;

    @BeforeAll
    static void start() {

        judge = new Judge(1);
        explainer = new Explainer(judge, Corpus.IDEAS);
    }

    @AfterAll
    static void stop() {
        judge.close();
    }

    static ScoreReport check(String problemId, String task, String text) {
        TaughtProblem problem = Problems.named(problemId);
        return judge.check(
                problem,
                problem.task(task).orElseThrow(),
                Submission.alone(new Source(Source.FILE, text)),
                Judge.ProgressListener.NONE,
                new Cancellation());
    }

    static ScoreReport check(String text) {
        return check("hypercheckers", Task.PROGRAM, text);
    }

    /** The smallest hidden test that the code fails, for when the score does not matter. */
    static ScoreReport.FailedTest firstFailure(Problem problem, Task task, String text) {
        Executable code =
                (Executable) judge.compile(task, Submission.alone(new Source(Source.FILE, text)), new Cancellation());
        return judge.firstFailure(new CompiledSolution(problem, task, code), new Cancellation())
                .orElseThrow();
    }

    /** What a wrong hypercheckers program is told. */
    static Feedback explain(String text) {
        return explain(text, Problems.named("hypercheckers").timeLimitMillis());
    }

    static Feedback explain(String text, int limitMillis) {
        Problem problem = new RetimedProblem(Problems.named("hypercheckers"), limitMillis);
        return explainer.explain(firstFailure(problem, problem.program(), text), new Cancellation());
    }

    /** One run of a hypercheckers program on the sample. */
    static JudgedRun onSample(String text) {
        return onSample(text, Problems.named("hypercheckers").timeLimitMillis());
    }

    static JudgedRun onSample(String text, int limitMillis) {
        TaughtProblem problem = Problems.named("hypercheckers");
        return judge.run(
                new CompiledSolution(new RetimedProblem(problem, limitMillis), problem.program(), compiled(text)),
                problem.sample(1),
                new Cancellation());
    }

    static Executable compiled(String text) {
        Compilation compiled = judge.compile(
                Problems.named("hypercheckers").program(),
                Submission.alone(new Source(Source.FILE, text)),
                new Cancellation());
        assertThat(compiled).isInstanceOf(Executable.class);
        return (Executable) compiled;
    }

    static String main(String body) {
        return "public class Main {\n    public static void main(String[] args) throws Exception {\n" + body
                + "\n    }\n}\n";
    }
}
