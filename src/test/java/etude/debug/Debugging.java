package etude.debug;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.problem.UnansweredInput;
import etude.text.Language;
import etude.view.DisplayStyle;
import etude.view.Page;
import etude.view.step.StepView;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** One judge for a whole test class, and short ways to record a program in its worker and to read the screen. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Debugging {
    static final TaughtProblem CARDS = Problems.named("hypercheckers");
    static final Cancellation NEVER = new Cancellation();

    Judge judge;

    @BeforeAll
    void start() {
        judge = new Judge(1);
    }

    @AfterAll
    void stop() {
        judge.close();
    }

    CompiledSolution compiled(TaughtProblem problem, String text) {
        return new CompiledSolution(problem, problem.program(), (Executable)
                judge.compile(problem.program(), Submission.alone(new Source(Source.FILE, text)), NEVER));
    }

    /** The members start on line 2, with ~ for a line end. */
    CompiledSolution program(String members) {
        return compiled(
                CARDS,
                "import java.util.*; class Main {\n"
                        + members.replace("MAIN", "public static void main(String[] a) throws Exception")
                                .replace('~', '\n')
                        + "\n}");
    }

    /** On the sample of hypercheckers. */
    Debugger debugger(String members) {
        return new Debugger(Recording.of(judge.engine(), program(members), CARDS.sample(1), NEVER), NEVER);
    }

    /** At the last step, on an input that has no model to compare with. */
    Debugger ended(String members) {
        Debugger run =
                new Debugger(Recording.of(judge.engine(), program(members), new UnansweredInput("1"), NEVER), NEVER);
        run.moveTo(Long.MAX_VALUE, NEVER);
        return run;
    }

    static List<String> drawn(int width, Language language, Consumer<Page> drawing) {
        Page page = new Page(new DisplayStyle(width, false, false, language));
        drawing.accept(page);
        List<String> lines =
                page.lines().stream().map(line -> line.render(false)).toList();
        assertThat(lines).allMatch(line -> line.length() < width);
        return lines;
    }

    static String screen(Debugger debugger) {
        List<String> lines = drawn(
                80,
                Language.EN,
                page -> StepView.draw(page, debugger.picture(), debugger.input().summary(), StepView.USUAL_HEIGHT));
        assertThat(lines).hasSizeLessThanOrEqualTo(22);
        return String.join("\n", lines);
    }

    static String atEnd(Debugger run) {
        run.moveTo(Long.MAX_VALUE, NEVER);
        return screen(run);
    }
}
