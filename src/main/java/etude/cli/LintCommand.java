package etude.cli;

import etude.engine.Cancellation;
import etude.engine.Diagnostic;
import etude.engine.Submission;
import etude.engine.source.Source;
import etude.figure.Tone;
import etude.judge.Judge;
import etude.judge.Judgement;
import etude.judge.Verdict;
import etude.lesson.Activity;
import etude.lesson.Flaw;
import etude.lesson.Lesson;
import etude.lesson.Proofreading;
import etude.lesson.Shelf;
import etude.lesson.Step;
import etude.problem.Problem;
import etude.problem.Task;
import etude.text.Message;
import etude.text.UserFiles;
import etude.view.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code etude lint}: proofreads a folder of lessons, and has the judge try all of their Java. */
final class LintCommand {
    private final Judge judge;
    private final List<Flaw> flaws;

    private LintCommand(Judge judge, List<Flaw> flaws) {
        this.judge = judge;
        this.flaws = flaws;
    }

    static int run(Call call) {
        Shelf shelf = new Shelf.Folder(UserFiles.path(call.operand(0)));
        Proofreading proofreading = Proofreading.of(shelf);
        List<Flaw> flaws = new ArrayList<>(proofreading.flaws());
        try (Judge judge = new Judge()) {
            proofreading.lessons().forEach(new LintCommand(judge, flaws)::tryJava);
        }
        Page page = call.page();
        // Unwrapped, so that an editor can jump to each.
        flaws.forEach(flaw -> page.printed(page.look().text(flaw.describe(shelf.name())), Tone.PLAIN));
        call.print(page.outcome(
                flaws.isEmpty(),
                flaws.isEmpty()
                        ? Message.of("cli.lint-clean", proofreading.lessons().size())
                        : Message.of("cli.lint-flaws", flaws.size())));
        return flaws.isEmpty() ? Call.FINE : Call.WANTING;
    }

    private void tryJava(Lesson lesson) {
        Problem problem = lesson.problem();
        List<Source> solved = new ArrayList<>();
        for (Step step : lesson.steps()) {
            Activity activity = step.activity().orElse(null);
            if (activity instanceof Activity.Break broken) {
                expect(false, problem, problem.program(), broken.program(), List.of(), "lesson.faulty-passes");
            } else if (activity instanceof Activity.Exercise exercise) {
                expect(false, problem, exercise.task(), exercise.starter(), solved, "lesson.starter-passes");
                expect(true, problem, exercise.task(), exercise.solution(), solved, "lesson.solution-fails");
                solved.add(new Source(solved.size() + 1, exercise.solution().text()));
            }
        }
    }

    private void expect(
            boolean accepted,
            Problem problem,
            Task task,
            Activity.JavaFile file,
            List<Source> earlier,
            String otherwise) {
        if (flaws.stream().anyMatch(flaw -> flaw.reason().equals(Message.of("lesson.no-file", file.path())))) {
            return;
        }
        Source source = new Source(Source.FILE, file.text());
        Submission submission = Submission.among(
                source, Stream.concat(earlier.stream(), Stream.of(source)).toList());
        Judgement judgement = judge.check(problem, task, submission, Judge.Progress.NONE, new Cancellation());
        if (judgement.verdict() == Verdict.COMPILE_ERROR) {
            Diagnostic first = judgement.diagnostics().get(0);
            flaws.add(new Flaw(file.path(), first.place().line(), Message.of("lesson.not-compiled", first.message())));
        } else if (accepted != (judgement.verdict() == Verdict.ACCEPTED)) {
            flaws.add(new Flaw(
                    file.path(), 1, Message.of(otherwise, judgement.verdict().title())));
        }
    }
}
