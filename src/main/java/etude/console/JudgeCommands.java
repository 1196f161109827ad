package etude.console;

import etude.engine.source.Source;
import etude.figure.Tone;
import etude.judge.Feedback;
import etude.judge.Judgement;
import etude.judge.Trial;
import etude.judge.Verdict;
import etude.lesson.Activity;
import etude.lesson.Lesson;
import etude.notebook.Progress;
import etude.problem.Task;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import etude.text.TextKind;
import etude.text.UserFiles;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.ProseView;
import etude.view.VerdictView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Being judged, and being helped. */
final class JudgeCommands {
    private static final int WATCH_MILLIS = 200;

    private record Failed(Lesson lesson, Task task, Judgement judgement, Feedback feedback) {}

    private final Session session;
    private final Stage stage;
    private final Dialogue dialogue;
    private final Position position;
    private final Notebook notebook;
    private @Nullable Failed last;

    JudgeCommands(Session session, Stage stage) {
        this.session = session;
        this.stage = stage;
        dialogue = session.dialogue;
        position = session.position;
        notebook = session.notebook;
    }

    List<Command> commands() {
        return List.of(
                Command.of("run", this::run),
                Command.withFile(
                        "check",
                        name -> check(
                                name.isEmpty()
                                        ? notebook.current(position)
                                        : attemptIn(TextKind.SOURCE.read(UserFiles.typed(name))))),
                Command.withFile("watch", name -> watch(Command.file("watch", name))),
                new Command("verify", this::verify, prefix -> List.of()),
                Command.of("why", this::why),
                Command.of("hint", this::hint),
                Command.of("solution", this::solution));
    }

    private void run() {
        Notebook.Attempt attempt = notebook.current(position);
        session.compile(attempt.task(), notebook.submission(attempt.source(), position.data()))
                .ifPresent(candidate -> {
                    Trial trial = session.judge.run(candidate, position.data(), dialogue.cancellation());
                    Page page = dialogue.page();
                    if (!trial.run().debugText().isBlank()) {
                        page.note("console.debug-output")
                                .listing(trial.run().debugText(), Tone.PLAIN)
                                .gap();
                    }
                    VerdictView.comparison(
                            page,
                            attempt.task(),
                            trial,
                            Message.of("console.current-data"),
                            VerdictView.yours(attempt.task()));
                    page.gap()
                            .outcome(
                                    trial.passed(),
                                    trial.passed()
                                            ? Message.of("console.run-right")
                                            : trial.verdict().title());
                    trial.complaint().ifPresent(complaint -> page.say(complaint, Tone.PLAIN));
                    trial.failure().ifPresent(failure -> CodeView.failure(page, failure));
                    dialogue.show(page);
                });
    }

    /** A file's text becomes a cell, so that it is kept and its lines can be quoted. */
    private Notebook.Attempt attemptIn(String text) {
        Source source = notebook.addQuietly(position.lesson().id(), text, false);
        Task task = Notebook.taskOf(source, position)
                .or(() -> position.step().exercise().map(Activity.Exercise::task))
                .orElseGet(position.problem()::program);
        notebook.liftOutOfClass(source, position);
        return new Notebook.Attempt(task, source, false);
    }

    private void check(Notebook.Attempt attempt) {
        Task task = attempt.task();
        last = null;
        dialogue.show(dialogue.page()
                .note(
                        task instanceof Task.Program ? "console.checking-program" : "console.checking",
                        task.id(),
                        attempt.source().cell()));
        Judgement judgement = session.check(task, notebook.submission(attempt.source(), position.data()));
        boolean accepted = judgement.verdict() == Verdict.ACCEPTED;
        if (accepted && !attempt.supplied()) {
            session.mark(task, Progress.Mark.SOLVED);
        }
        Page verdict = dialogue.page();
        VerdictView.judgement(verdict, judgement);
        dialogue.show(verdict);
        if (judgement.verdict() == Verdict.COMPILE_ERROR) {
            Nudges.unwrittenExercises(session, attempt.source());
        }
        if (judgement.failure().isPresent()) {
            dialogue.flash(dialogue.page().note("console.searching").lines());
        }
        Feedback feedback = session.judge.explain(judgement, dialogue.cancellation());
        last = accepted ? null : new Failed(position.lesson(), task, judgement, feedback);
        showFeedback(task, judgement, feedback);
        String footer = accepted ? "accepted" : feedback.counterexample().isPresent() ? "why" : "failed";
        dialogue.show(dialogue.page().gap().note("console.footer-" + footer));
    }

    private void showFeedback(Task task, Judgement judgement, Feedback feedback) {
        Page steady = dialogue.page();
        Page timed = dialogue.page();
        VerdictView.feedback(steady, task, feedback);
        VerdictView.timings(timed, judgement, feedback);
        // Where a search among big inputs ends, or a slow run is stopped, depends on the machine.
        boolean repeatable = judgement.verdict() != Verdict.TIME_LIMIT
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
                .flatMap(finding ->
                        position.lesson().stepThatTeaches(finding.mistake().id()))
                .filter(step -> !step.equals(position.step()))
                .ifPresent(step -> page.note("console.revisit", step.title(), step.id()));
    }

    private void why() {
        Failed failed = last;
        if (failed == null || !failed.lesson.id().equals(position.lesson().id())) {
            throw new BadInput("console.nothing-to-explain");
        }
        Page page = dialogue.page();
        if (failed.feedback.counterexample().isEmpty()) {
            VerdictView.judgement(page, failed.judgement);
            dialogue.show(page);
            showFeedback(failed.task, failed.judgement, failed.feedback);
            return;
        }
        Trial trial = failed.feedback.counterexample().get();
        position.borrow(trial.input());
        page.heading(
                page.look().text("console.why-title"),
                page.look().text(trial.input().summary()));
        page.figures(failed.task.account(
                        trial.input(), trial.run().finished() ? trial.run().answer() : Output.of("")))
                .gap();
        if (failed.task instanceof Task.Exercise) {
            VerdictView.comparison(
                    page, failed.task, trial, Message.of("console.current-data"), VerdictView.yours(failed.task));
        }
        VerdictView.causes(page, failed.feedback);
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

    private void verify(String typed) {
        if (typed.isEmpty()) {
            dialogue.say("console.verify-how", Message.of(position.problem().id() + ".answer-format"));
        }
        stage.verify(typed);
    }

    private void hint() {
        if (stage.isAsking()) {
            stage.hint();
            return;
        }
        Activity.Exercise exercise = session.openExercise();
        int given = session.standingOf(exercise.task()).hints();
        int count = exercise.hints().size();
        Page page = dialogue.page();
        for (int i = given < count ? given : 0; i < Math.min(given + 1, count); i++) {
            page.heading(page.look().text("console.hint", i + 1, count), "");
            ProseView.draw(page, exercise.hints().get(i), position::trace);
        }
        String lesson = position.lesson().id();
        session.store.update(progress -> progress.hinted(lesson, exercise.task().id(), Math.min(given + 1, count)));
        dialogue.show(page.gap().note(given + 1 < count ? "console.more-hints" : "console.no-more-hints"));
    }

    private void solution() {
        Activity.Exercise exercise = session.openExercise();
        session.mark(exercise.task(), Progress.Mark.SOLUTION_SEEN);
        Page page = dialogue.page();
        CodeView.java(
                page.heading(page.look().text("console.solution"), ""),
                exercise.solution().text());
        dialogue.show(page.gap().note("console.after-solution"));
    }
}
