package etude.cli;

import etude.cli.json.CheckJson;
import etude.cli.process.CleanUp;
import etude.engine.Cancellation;
import etude.engine.OptionalWork;
import etude.engine.compile.Submission;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.figure.Tone;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.lesson.Course;
import etude.problem.Problem;
import etude.text.Message;
import etude.view.Page;
import etude.view.VerdictView;
import java.util.Optional;

/** {@code etude check}: judges a whole program in a file. */
final class CheckCommand {
    private CheckCommand() {}

    static int run(Invocation call) {
        Problem problem = call.anyProblem();
        Submission submission = call.submission(1);
        boolean json = call.options().has("--json");
        try (CleanUp cleanUp = new CleanUp()) {
            Judge judge = cleanUp.later(new Judge(), Judge::close);
            ScoreReport report;
            try (ProgressBar bar = new ProgressBar(call, "view.progress")) {
                report = judge.check(problem, problem.program(), submission, bar, new Cancellation());
            }
            if (!json) {
                Page verdict = call.page();
                VerdictView.report(verdict, report);
                problem.notes().forEach(note -> verdict.say(note, Tone.FAINT));
                call.print(verdict);
            }
            Feedback feedback =
                    new Explainer(judge, call.options().course()::wrongIdeas).explain(report, new Cancellation());
            if (json) {
                call.printJson(OptionalWork.attempt(
                        () -> CheckJson.of(problem, report, feedback),
                        reason -> CheckJson.of(problem, report, Feedback.notDone(reason))));
            } else {
                call.print(OptionalWork.attempt(
                        () -> feedbackPage(call, problem, report, feedback),
                        reason -> feedbackPage(call, problem, report, Feedback.notDone(reason))));
            }
            return report.verdict() == Verdict.ACCEPTED ? Invocation.FINE : Invocation.NOT_PASSED;
        }
    }

    private static Page feedbackPage(Invocation call, Problem problem, ScoreReport report, Feedback feedback) {
        Page page = call.page();
        VerdictView.feedback(page, problem.program(), feedback);
        VerdictView.timings(page, report, feedback);
        feedback.finding()
                .flatMap(finding -> stepThatTeaches(
                        call,
                        call.options().course(),
                        problem,
                        finding.mistake().id()))
                .ifPresent(step -> page.say(step, Tone.FAINT));
        return page;
    }

    static Optional<Message> stepThatTeaches(Invocation call, Course course, Problem problem, String mistake) {
        return course.stepThatTeaches(problem, mistake, call.language())
                .map(found -> Message.of(
                        "cli.revisit",
                        found.getValue().title(),
                        found.getKey().id(),
                        found.getValue().id()));
    }
}
