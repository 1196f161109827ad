package etude.console.command;

import etude.console.session.Dialogue;
import etude.console.session.LastCheck;
import etude.console.session.LessonPosition;
import etude.console.session.OpenFolder;
import etude.console.step.StepPresenter;
import etude.explain.Feedback;
import etude.lesson.Block;
import etude.lesson.FolderHints;
import etude.problem.Task;
import etude.storage.Progress;
import etude.text.BadInput;
import etude.text.Message;
import etude.view.CodeView;
import etude.view.HintView;
import etude.view.Page;
import etude.view.ProseView;
import java.util.List;
import java.util.Optional;

/** Help with the open step: hints, the model solution, and checking an answer worked out by hand. */
public record HintCommands(Dialogue dialogue, LessonPosition position, StepPresenter steps, LastCheck last) {
    public List<Command> commands() {
        return List.of(
                new Command("verify", this::verify, prefix -> List.of()),
                Command.of("hint", this::hint),
                Command.of("solution", this::solution));
    }

    private void verify(String typed) {
        if (typed.isEmpty()) {
            dialogue.say("console.verify-how", Message.of(position.problem().id() + ".answer-format"));
        }
        steps.verify(typed);
    }

    private void hint() {
        if (steps.isAsking()) {
            steps.hint();
            return;
        }
        Task task = openTask();
        Optional<Feedback> attempt = last.takeForHint(task);
        if (attempt.isPresent()) {
            Page page = dialogue.page();
            HintView.attempt(page.heading(page.style().text("console.hint-attempt"), ""), task, attempt.get());
            dialogue.show(
                    position.folder().filter(open -> hintsOf(open).isEmpty()).isPresent()
                            ? page
                            : page.gap().note("console.general-hints"));
            return;
        }
        List<List<Block>> hints = position.folder()
                .map(this::hintsOf)
                .orElseGet(() -> position.openExercise().hints());
        if (hints.isEmpty()) {
            throw new BadInput("console.no-hints");
        }
        int given = position.standingOf(task).hints();
        int count = hints.size();
        Page page = dialogue.page();
        for (int i = given < count ? given : 0; i < Math.min(given + 1, count); i++) {
            page.heading(page.style().text("console.hint", i + 1, count), "");
            ProseView.draw(page, hints.get(i), position::trace);
        }
        position.recordHints(task, Math.min(given + 1, count));
        dialogue.show(page.gap().note(given + 1 < count ? "console.more-hints" : "console.no-more-hints"));
    }

    /** A flaw in the file is for {@code etude lint} to report; the learner gets what can be read. */
    private List<List<Block>> hintsOf(OpenFolder open) {
        return FolderHints.fileIn(open.problem().folder(), dialogue.style().language())
                .map(file -> FolderHints.read(file, flaw -> {}))
                .orElse(List.of());
    }

    private Task openTask() {
        return position.folder().isPresent()
                ? position.judged().program()
                : position.openExercise().task();
    }

    private void solution() {
        String text = position.folder().isPresent()
                ? position.judged().solutionSource().orElseThrow(() -> new BadInput("console.no-solution"))
                : position.openExercise().solution().text();
        position.mark(openTask(), Progress.Mark.SOLUTION_SEEN);
        Page page = dialogue.page();
        CodeView.java(page.heading(page.style().text("console.solution"), ""), text.stripTrailing());
        dialogue.show(page.gap()
                .note(position.folder().isPresent() ? "console.after-own-solution" : "console.after-solution"));
    }
}
