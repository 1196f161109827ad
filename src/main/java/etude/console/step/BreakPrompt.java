package etude.console.step;

import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.judge.JudgedRun;
import etude.problem.Instance;
import etude.problem.TaughtProblem;
import etude.text.Message;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.VerdictView;
import java.util.Optional;

/** The learner types inputs until a faulty program fails on one. */
record BreakPrompt(Dialogue dialogue, TaughtProblem problem, ConsoleJudge judge, String program) implements Prompt {
    @Override
    public void introduce(Page page) {
        CodeView.java(page.gap(), program);
    }

    @Override
    public Message footer() {
        return Message.of("console.footer-break");
    }

    @Override
    public boolean followsData() {
        return false;
    }

    @Override
    public Message hint() {
        return Message.of("console.hint-break", Message.of(problem.id() + ".format"));
    }

    @Override
    public Optional<Page> answer(String typed) {
        Instance input = dialogue.readInput(problem, typed);
        return judge.compile(problem.program(), submission()).flatMap(solution -> {
            JudgedRun run = judge.run(solution, input);
            Page page = dialogue.page()
                    .outcome(!run.passed(), Message.of(run.passed() ? "console.not-broken" : "console.broken"));
            draw(page, run, "console.your-input");
            if (run.passed()) {
                dialogue.show(page.gap().note("console.try-again"));
            }
            return run.passed() ? Optional.empty() : Optional.of(page);
        });
    }

    @Override
    public Page giveUp() {
        Page page = dialogue.page();
        judge.explain(judge.check(problem.program(), submission()))
                .counterexample()
                .ifPresent(run -> draw(page, run, "view.small-input"));
        return page;
    }

    private void draw(Page page, JudgedRun run, String headingKey) {
        VerdictView.comparison(page, problem.program(), run, Message.of(headingKey), Message.of("console.its-output"));
        VerdictView.complaint(page, run);
    }

    private Submission submission() {
        return Submission.alone(new Source(Source.FILE, program));
    }
}
