package etude.cli;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.figure.Tone;
import etude.judge.Feedback;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.lesson.Course;
import etude.problem.Mistake;
import etude.problem.TaughtProblem;
import etude.text.Message;
import etude.view.Page;
import etude.view.VerdictView;
import java.io.IOException;

/** {@code etude check}: judges a whole program in a file. */
final class CheckCommand {
    private CheckCommand() {}

    static int run(Invocation call) throws IOException {
        TaughtProblem problem = call.problem();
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
                call.print(verdict);
            }
            Feedback feedback = judge.explain(report, new Cancellation());
            if (json) {
                new CheckJson(call).write(problem, report, feedback);
            } else {
                Page page = call.page();
                VerdictView.feedback(page, problem.program(), feedback);
                VerdictView.timings(page, report, feedback);
                feedback.finding().ifPresent(finding -> revisit(call, page, finding.mistake()));
                call.print(page);
            }
            return report.verdict() == Verdict.ACCEPTED ? Invocation.FINE : Invocation.WANTING;
        }
    }

    private static void revisit(Invocation call, Page page, Mistake mistake) {
        Course course = call.options().course();
        course.ids().stream()
                .map(id -> course.lesson(id, call.language()))
                .filter(lesson -> lesson.problem().id().equals(call.problem().id()))
                .flatMap(lesson -> lesson
                        .stepThatTeaches(mistake.id())
                        .map(step -> Message.of("cli.revisit", step.title(), lesson.id(), step.id()))
                        .stream())
                .findFirst()
                .ifPresent(message -> page.say(message, Tone.FAINT));
    }
}
