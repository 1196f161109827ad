package etude.cli;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.source.Source;
import etude.explain.evidence.IdeaSolutions;
import etude.figure.Tone;
import etude.generated.FolderLint;
import etude.generated.GeneratedProblem;
import etude.generated.ProblemFolders;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.lesson.Activity;
import etude.lesson.Lesson;
import etude.lesson.LessonFiles;
import etude.lesson.LessonFlaw;
import etude.lesson.LessonIdeas;
import etude.lesson.Proofreading;
import etude.lesson.Step;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.problem.idea.WrongIdea;
import etude.text.Message;
import etude.text.UserFiles;
import etude.view.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code etude lint}: proofreads a folder of lessons or a problem with a generator, and has the judge try all of its Java. */
final class LintCommand {
    private final Judge judge;
    private final LessonFiles files;
    private final List<LessonFlaw> flaws;

    private LintCommand(Judge judge, LessonFiles files, List<LessonFlaw> flaws) {
        this.files = files;
        this.judge = judge;
        this.flaws = flaws;
    }

    static int run(Invocation call) {
        return call.isFolder() && ProblemFolders.isGenerated(call.folder()) ? lintProblem(call) : lintLessons(call);
    }

    private static int lintProblem(Invocation call) {
        GeneratedProblem problem = (GeneratedProblem) call.openFolder();
        try (Judge judge = new Judge()) {
            FolderLint.FolderFindings found = FolderLint.of(problem, judge);
            Page page = call.page();
            found.remarks().forEach(remark -> page.say(remark, Tone.FAINT));
            return report(
                    call, page, found.flaws(), Message.of("generated.lint-clean", problem.title(call.language())));
        }
    }

    private static int lintLessons(Invocation call) {
        ProblemFolders.missingProgram(UserFiles.path(call.operand(0)))
                .ifPresent(advice -> call.host().err().println(call.plainText(advice)));
        LessonFiles files = new LessonFiles.Folder(UserFiles.path(call.operand(0)));
        Proofreading proofreading = Proofreading.of(files);
        List<LessonFlaw> flaws = new ArrayList<>(proofreading.flaws());
        try (Judge judge = new Judge()) {
            proofreading.lessons().forEach(new LintCommand(judge, files, flaws)::tryJava);
        }
        return report(
                call,
                call.page(),
                flaws.stream().map(flaw -> flaw.describe(files.name())).toList(),
                Message.of("cli.lint-clean", proofreading.lessons().size()));
    }

    private static int report(Invocation call, Page page, List<Message> flaws, Message clean) {
        // Unwrapped, so that an editor can jump to each.
        flaws.forEach(flaw -> page.printed(page.style().text(flaw), Tone.PLAIN));
        call.print(page.outcome(flaws.isEmpty(), flaws.isEmpty() ? clean : Message.of("cli.lint-flaws", flaws.size())));
        return flaws.isEmpty() ? Invocation.FINE : Invocation.NOT_PASSED;
    }

    private void tryJava(Lesson lesson) {
        TaughtProblem problem = lesson.problem();
        List<WrongIdea> ideas = LessonIdeas.of(files, lesson, flaws::add);
        List<Source> solved = new ArrayList<>();
        for (Step step : lesson.steps()) {
            Activity activity = step.activity().orElse(null);
            if (activity instanceof Activity.BreakProgram broken) {
                expect(false, problem, problem.program(), broken.program(), List.of(), "lesson.faulty-passes");
            } else if (activity instanceof Activity.Coding exercise) {
                expect(false, problem, exercise.task(), exercise.starter(), solved, "lesson.starter-passes");
                expect(true, problem, exercise.task(), exercise.solution(), solved, "lesson.solution-fails");
                tryIdeas(lesson, exercise.task(), ideas);
                solved.add(new Source(solved.size() + 1, exercise.solution().text()));
            }
        }
    }

    private void tryIdeas(Lesson lesson, Task task, List<WrongIdea> ideas) {
        List<WrongIdea> ofTask =
                ideas.stream().filter(idea -> idea.tasks().contains(task.id())).toList();
        new IdeaSolutions(lesson.problem(), task, ofTask)
                .flaws(judge.engine(), new Cancellation())
                .forEach((version, flaw) -> flaws.add(
                        new LessonFlaw(lesson.id() + "/" + version.file().path(), 1, flaw)));
    }

    private void expect(
            boolean accepted,
            TaughtProblem problem,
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
        ScoreReport report = judge.check(problem, task, submission, Judge.ProgressListener.NONE, new Cancellation());
        if (report.verdict() == Verdict.COMPILE_ERROR) {
            Diagnostic first = report.diagnostics().get(0);
            flaws.add(new LessonFlaw(
                    file.path(), first.place().line(), Message.of("lesson.not-compiled", first.message())));
        } else if (accepted != (report.verdict() == Verdict.ACCEPTED)) {
            flaws.add(new LessonFlaw(
                    file.path(), 1, Message.of(otherwise, report.verdict().title())));
        }
    }
}
