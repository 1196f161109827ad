package etude.console.command;

import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.console.step.StepPresenter;
import etude.lesson.Activity;
import etude.storage.Progress;
import etude.text.Message;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.ProseView;
import java.util.List;

/** Help with the open step: hints, the model solution, and checking an answer worked out by hand. */
public record HintCommands(Dialogue dialogue, LessonPosition position, StepPresenter steps) {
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
        Activity.Coding exercise = position.openExercise();
        int given = position.standingOf(exercise.task()).hints();
        int count = exercise.hints().size();
        Page page = dialogue.page();
        for (int i = given < count ? given : 0; i < Math.min(given + 1, count); i++) {
            page.heading(page.style().text("console.hint", i + 1, count), "");
            ProseView.draw(page, exercise.hints().get(i), position::trace);
        }
        position.recordHints(exercise.task(), Math.min(given + 1, count));
        dialogue.show(page.gap().note(given + 1 < count ? "console.more-hints" : "console.no-more-hints"));
    }

    private void solution() {
        Activity.Coding exercise = position.openExercise();
        position.mark(exercise.task(), Progress.Mark.SOLUTION_SEEN);
        Page page = dialogue.page();
        CodeView.java(
                page.heading(page.style().text("console.solution"), ""),
                exercise.solution().text());
        dialogue.show(page.gap().note("console.after-solution"));
    }
}
