package etude.console.step;

import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.figure.Tone;
import etude.lesson.Activity;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.problem.Question;
import etude.storage.Progress;
import etude.text.Message;
import etude.view.CodeView;
import etude.view.DisplayStyle;
import etude.view.FolderView;
import etude.view.Page;
import etude.view.ProseView;
import java.util.Optional;

/** Shows the open step, and hands what the learner types to its activity. */
public final class StepPresenter {
    private final Dialogue dialogue;
    private final LessonPosition position;
    private final ConsoleJudge judge;
    private Optional<Prompt> open = Optional.empty();

    public StepPresenter(Dialogue dialogue, LessonPosition position, ConsoleJudge judge) {
        this.dialogue = dialogue;
        this.position = position;
        this.judge = judge;
    }

    /** Whether the step waits for numbers. */
    public boolean isAsking() {
        return open.isPresent();
    }

    public void show() {
        show(dialogue.page());
    }

    public void show(Page page) {
        if (position.folder().isPresent()) {
            open = Optional.empty();
            FolderView.draw(page, position.folder().get().problem());
            dialogue.show(page.gap().say(position.folder().get().footer(position.isSolved()), Tone.FAINT));
            return;
        }
        Step step = position.step();
        Lesson lesson = position.lesson();
        DisplayStyle style = page.style();
        page.heading(
                        style.text(
                                "console.step-title",
                                lesson.title(),
                                position.index() + 1,
                                lesson.steps().size(),
                                step.title()),
                        style.text(position.data().summary()))
                .gap();
        ProseView.draw(page, step.blocks(), position::trace);
        step.exercise()
                .ifPresent(
                        exercise -> CodeView.java(page.gap(), exercise.starter().text()));
        open = prompt();
        open.ifPresent(prompt -> prompt.introduce(page));
        showWithFooter(page);
    }

    private Optional<Prompt> prompt() {
        return position.step()
                .activity()
                .flatMap(activity -> activity.accept(new Activity.Visitor<Optional<Prompt>>() {
                    @Override
                    public Optional<Prompt> visit(Activity.ComputedQuestion computed) {
                        Question question = position.trace().question(computed.question());
                        return Optional.of(new QuestionPrompt(
                                dialogue,
                                Optional.of(question.prompt()),
                                question.answer(),
                                page -> page.say(question.reason(), Tone.PLAIN)));
                    }

                    @Override
                    public Optional<Prompt> visit(Activity.Quiz quiz) {
                        return Optional.of(new QuestionPrompt(
                                dialogue,
                                Optional.empty(),
                                quiz.answer(),
                                page -> ProseView.draw(page, quiz.reason(), position::trace)));
                    }

                    @Override
                    public Optional<Prompt> visit(Activity.TypedAnswer answer) {
                        return Optional.of(new AnswerPrompt(dialogue, position));
                    }

                    @Override
                    public Optional<Prompt> visit(Activity.BreakProgram faulty) {
                        return Optional.of(new BreakPrompt(
                                dialogue,
                                position.problem(),
                                judge,
                                faulty.program().text()));
                    }

                    @Override
                    public Optional<Prompt> visit(Activity.Coding exercise) {
                        return Optional.empty();
                    }
                }));
    }

    private void showWithFooter(Page page) {
        String kind = position.step()
                .exercise()
                .map(exercise -> position.standingOf(exercise.task()).has(Progress.Mark.SOLVED) ? "solved" : "exercise")
                .orElse(position.step().livePictures().isEmpty() ? "text" : "picture");
        dialogue.show(
                page.gap().say(open.map(Prompt::footer).orElse(Message.of("console.footer-" + kind)), Tone.FAINT));
    }

    /** Draws the step again if the data is in it, and tells whether it did. */
    public boolean refresh() {
        boolean live = !position.step().livePictures().isEmpty()
                || prompt().filter(Prompt::followsData).isPresent();
        if (live) {
            show();
        }
        return live;
    }

    /** Takes a line that starts like numbers as the answer, and tells whether it was one. */
    public boolean answer(String typed) {
        boolean isAnswer = open.isPresent() && typed.strip().matches("(?s)-?[0-9][-0-9\\s,;.\\u00a0]*");
        open.filter(any -> isAnswer).flatMap(prompt -> prompt.answer(typed)).ifPresent(this::close);
        return isAnswer;
    }

    public void hint() {
        open.ifPresent(prompt -> dialogue.show(dialogue.page().say(prompt.hint(), Tone.PLAIN)));
    }

    public void giveUp() {
        open.map(Prompt::giveUp).ifPresent(this::close);
    }

    /** Checks a typed answer to the current data, which settles the step if it asks for just that. */
    public void verify(String typed) {
        AnswerPrompt prompt = new AnswerPrompt(dialogue, position);
        if (open.equals(Optional.of(prompt))) {
            prompt.answer(typed).ifPresent(this::close);
        } else {
            Page page = dialogue.page();
            prompt.check(typed, page);
            dialogue.show(page);
        }
    }

    private void close(Page page) {
        open = Optional.empty();
        ProseView.draw(page.gap(), position.step().afterwards(), position::trace);
        showWithFooter(page);
    }
}
