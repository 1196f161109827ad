package etude.console.command;

import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.console.session.LastCheck;
import etude.console.session.LessonPosition;
import etude.console.session.Notebook;
import etude.debug.Debugger;
import etude.debug.DivergencePoint;
import etude.engine.source.Source;
import etude.explain.Feedback;
import etude.figure.Tone;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.lesson.Activity;
import etude.problem.Instance;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.storage.Progress;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import etude.text.TextKind;
import etude.text.UserFiles;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.VerdictView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Running and checking the learner's code, and explaining a failed check. */
public record JudgeCommands(
        Dialogue dialogue, LessonPosition position, Notebook notebook, ConsoleJudge judge, LastCheck last) {
    private static final int WATCH_MILLIS = 200;

    public List<Command> commands() {
        return List.of(
                Command.of("run", this::run),
                Command.withFile(
                        "check",
                        name -> check(
                                name.isEmpty()
                                        ? notebook.current()
                                        : attemptIn(TextKind.SOURCE.read(UserFiles.typed(name))))),
                Command.withFile("watch", name -> watch(Command.file("watch", name))),
                Command.of("why", this::why));
    }

    private void run() {
        Notebook.Attempt attempt = notebook.current();
        judge.compile(attempt.task(), notebook.submission(attempt.source())).ifPresent(candidate -> {
            JudgedRun trial = judge.run(candidate, position.input());
            Page page = dialogue.page();
            if (!trial.run().debugText().isBlank()) {
                page.note("console.debug-output")
                        .listing(trial.run().debugText(), Tone.PLAIN)
                        .gap();
            }
            VerdictView.comparison(
                    page, attempt.task(), trial, Message.of("console.current-data"), VerdictView.yours(attempt.task()));
            boolean unanswered = trial.passed() && trial.input() instanceof UnansweredInput;
            if (unanswered) {
                page.gap().note("console.run-unanswered");
            } else {
                page.gap()
                        .outcome(
                                trial.passed(),
                                trial.passed()
                                        ? Message.of("console.run-right")
                                        : trial.verdict().title());
            }
            trial.complaint().ifPresent(complaint -> page.say(complaint, Tone.PLAIN));
            trial.failure().ifPresent(failure -> CodeView.failure(page, failure));
            dialogue.show(page);
        });
    }

    /**
     * Records the latest code, on the input that it failed on if there is one, and opens it at any line that /where
     * named. If {@code latest} is that very run it stays where it was left, unless /where has spoken since.
     */
    public Optional<Debugger> record(Optional<Debugger> latest) {
        Notebook.Attempt attempt = notebook.current();
        return judge.compile(attempt.task(), notebook.submission(attempt.source()))
                .map(solution -> {
                    Optional<TestInput> failing = last.failingInputOf(attempt.task());
                    TestInput input = failing.orElse(position.input());
                    Optional<Debugger> resumed = latest.filter(run -> run.isRunOf(solution, input));
                    boolean goesToSuspect = last.takeNewSuspects() || resumed.isEmpty();
                    Optional<DivergencePoint> moment = failing.filter(failed -> goesToSuspect && failed.isSmall())
                            .flatMap(any -> last.suspectsOf(notebook.sources().size()))
                            .flatMap(suspects -> judge.momentOf(
                                    notebook.submission(attempt.source()),
                                    last.failed().orElseThrow(),
                                    suspects));
                    Debugger debugger = resumed.orElseGet(
                            () -> new Debugger(judge.record(solution, input), dialogue.cancellation()));
                    moment.ifPresent(at -> debugger.moveTo(at.step(), dialogue.cancellation()));
                    return debugger;
                });
    }

    public void checkLatest() {
        check(notebook.current());
    }

    /** A file's text becomes a cell, so that it is kept and its lines can be quoted. */
    private Notebook.Attempt attemptIn(String text) {
        Source source = notebook.addQuietly(text, false);
        Task task = notebook.taskOf(source)
                .or(() -> position.exercise().map(Activity.Coding::task))
                .orElseGet(position.judged()::program);
        notebook.liftOutOfClass(source);
        return new Notebook.Attempt(task, source, false);
    }

    private void check(Notebook.Attempt attempt) {
        Task task = attempt.task();
        position.reopenIfEdited();
        last.set(Optional.empty());
        dialogue.show(dialogue.page()
                .note(
                        task instanceof Task.Program ? "console.checking-program" : "console.checking",
                        task.id(),
                        attempt.source().cell()));
        List<Message> notesShown = position.judged().notes();
        if (position.folder().filter(open -> !open.problem().isPrepared()).isPresent()) {
            dialogue.flash(dialogue.page().note("generated.making").lines());
        }
        ScoreReport report = judge.check(task, notebook.submission(attempt.source()));
        boolean accepted = report.verdict() == Verdict.ACCEPTED;
        if (accepted && !attempt.supplied()) {
            position.mark(task, Progress.Mark.SOLVED);
        }
        Page verdict = dialogue.page();
        VerdictView.report(verdict, report);
        position.judged().notes().stream()
                .filter(note -> !notesShown.contains(note))
                .forEach(note -> verdict.say(note, Tone.FAINT));
        dialogue.show(verdict);
        if (report.verdict() == Verdict.COMPILE_ERROR) {
            judge.advice().unwrittenExercises(attempt.source());
        }
        if (report.failure().isPresent()) {
            dialogue.flash(dialogue.page().note("console.searching").lines());
        }
        Feedback feedback = judge.explain(report);
        last.set(
                accepted
                        ? Optional.empty()
                        : Optional.of(new LastCheck.FailedCheck(
                                position.id(),
                                task,
                                attempt.source(),
                                report,
                                feedback,
                                position.input(),
                                notebook.sources().size())));
        showFeedback(task, report, feedback);
        String footer = accepted
                ? "accepted"
                : feedback.counterexample().isPresent()
                        ? "why"
                        : report.failure().isPresent() ? "slow" : "failed";
        dialogue.show(dialogue.page()
                .gap()
                .say(
                        position.folder()
                                .map(open -> open.footerAfterCheck(accepted))
                                .orElse(Message.of("console.footer-" + footer)),
                        Tone.FAINT));
    }

    private void showFeedback(Task task, ScoreReport report, Feedback feedback) {
        Page steady = dialogue.page();
        Page timed = dialogue.page();
        VerdictView.feedback(steady, task, feedback);
        VerdictView.timings(timed, report, feedback);
        // Where a search among big inputs ends, or a slow run is stopped, depends on the machine.
        boolean repeatable = report.verdict() != Verdict.TIME_LIMIT
                && feedback.counterexample().filter(VerdictView::isSmall).isPresent();
        revisit(repeatable ? steady : timed, feedback);
        if (repeatable) {
            dialogue.show(steady);
        } else {
            dialogue.showTiming(steady);
        }
        dialogue.showTiming(timed);
    }

    private void revisit(Page page, Feedback feedback) {
        feedback.finding()
                .flatMap(finding -> position.steps().stream()
                        .filter(step ->
                                step.teaches().contains(finding.mistake().id()))
                        .findFirst())
                .filter(step -> !step.equals(position.step()))
                .ifPresent(step -> page.note("console.revisit", step.title(), step.id()));
    }

    private void why() {
        LastCheck.FailedCheck failed = last.failed().orElseThrow(() -> new BadInput("console.nothing-to-explain"));
        Page page = dialogue.page();
        if (position.folder().isPresent()) {
            failed.feedback().counterexample().ifPresent(run -> position.loadInput(run.input()));
        }
        if (failed.feedback().counterexample().isEmpty() || position.folder().isPresent()) {
            VerdictView.report(page, failed.report());
            dialogue.show(page);
            showFeedback(failed.task(), failed.report(), failed.feedback());
            return;
        }
        JudgedRun trial = failed.feedback().counterexample().get();
        Instance failing = trial.input().modelled().orElseThrow();
        position.borrow(failing);
        page.heading(
                page.style().text("console.why-title"),
                page.style().text(trial.input().summary()));
        page.figures(failed.task()
                        .account(failing, trial.run().finished() ? trial.run().answer() : Output.of("")))
                .gap();
        if (failed.task() instanceof Task.Exercise) {
            VerdictView.comparison(
                    page, failed.task(), trial, Message.of("console.current-data"), VerdictView.yours(failed.task()));
        }
        VerdictView.causes(page, failed.feedback());
        dialogue.show(page.gap().note("console.footer-loaded"));
    }

    /** A save is taken once its text holds still, since editors write a file in more than one go. */
    private void watch(Path file) {
        String checked = TextKind.SOURCE.read(file);
        check(attemptIn(checked));
        dialogue.show(dialogue.page().note("console.watching", UserFiles.name(file)));
        String seen = checked;
        while (!dialogue.device.pause(WATCH_MILLIS) && !dialogue.cancellation().isRequested()) {
            String before = seen;
            seen = Files.exists(file) ? TextKind.SOURCE.read(file) : "";
            if (seen.equals(before) && !seen.equals(checked) && !seen.isBlank()) {
                checked = seen;
                check(attemptIn(checked));
                dialogue.show(dialogue.page().note("console.watching", UserFiles.name(file)));
            }
        }
    }
}
