package etude.cli;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.figure.Tone;
import etude.judge.Feedback;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.lesson.Course;
import etude.problem.Mistake;
import etude.problem.TaughtProblem;
import etude.text.Message;
import etude.text.TextKind;
import etude.view.DisplayStyle;
import etude.view.Page;
import etude.view.VerdictView;
import java.io.IOException;
import java.util.function.Consumer;
import org.jline.terminal.spi.SystemStream;

/** {@code etude check}: judges a whole program in a file. */
final class CheckCommand {
    private CheckCommand() {}

    static int run(Invocation call) throws IOException {
        TaughtProblem problem = call.problem();
        Submission submission = Submission.alone(new Source(Source.FILE, call.text(1, TextKind.SOURCE)));
        boolean json = call.options().has("--json");
        try (CleanUp cleanUp = new CleanUp()) {
            Judge judge = cleanUp.later(new Judge(), Judge::close);
            ScoreReport report = check(call, judge, submission, json);
            if (!json) {
                Page verdict = call.page();
                VerdictView.report(verdict, report);
                call.print(verdict);
            }
            Feedback feedback = judge.explain(report, new Cancellation());
            if (json) {
                new CheckJson(call.host().json(), call.language()).write(problem, report, feedback);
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

    /** The progress bar goes to standard error, and only if that is a terminal. */
    private static ScoreReport check(Invocation call, Judge judge, Submission submission, boolean json) {
        ProcessContext host = call.host();
        boolean bar = !json
                && !call.options().has("--plain")
                && !host.setting("TERM").startsWith("dumb")
                && host.isTerminal(SystemStream.Error);
        Consumer<String> draw = text -> {
            if (bar) {
                // Spaces erase the old bar, since a Windows console takes no escape codes from us.
                host.err().append("\r" + " ".repeat(60) + "\r" + text).flush();
            }
        };
        DisplayStyle style =
                new DisplayStyle(60, false, host.codePages().containsKey(SystemStream.Error), call.language());
        try {
            return judge.check(
                    call.problem(),
                    call.problem().program(),
                    submission,
                    (done, total) ->
                            draw.accept(VerdictView.progress(style, done, total).render(false)),
                    new Cancellation());
        } finally {
            draw.accept("");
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
