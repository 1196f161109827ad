package etude.console.step;

import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.figure.Tone;
import etude.problem.AnswerCheck;
import etude.problem.Instance;
import etude.text.Message;
import etude.text.Output;
import etude.view.Page;
import etude.view.VerdictView;
import java.util.List;
import java.util.Optional;

/** The learner types a whole answer to the current data, until it is right. */
record AnswerPrompt(Dialogue dialogue, LessonPosition position) implements Prompt {
    @Override
    public Message footer() {
        return Message.of("console.footer-coach");
    }

    @Override
    public boolean followsData() {
        return true;
    }

    @Override
    public Message hint() {
        return Message.of("console.hint-coach", Message.of(position.problem().id() + ".answer-format"));
    }

    @Override
    public Optional<Page> answer(String typed) {
        Page page = dialogue.page();
        if (check(typed, page)) {
            return Optional.of(page);
        }
        dialogue.show(page.gap().note("console.try-again"));
        return Optional.empty();
    }

    /** Reads on until the answer is whole, draws it, and tells whether it is right. */
    boolean check(String first, Page page) {
        Instance data = position.data();
        Output answer = Output.of(dialogue.readNumbers(
                first,
                typed -> data.check(Output.of(typed)) instanceof AnswerCheck.Malformed malformed
                        ? malformed.awaited()
                        : Optional.empty()));
        AnswerCheck check = data.check(answer);
        VerdictView.check(
                page.figures(check instanceof AnswerCheck.Malformed ? List.of() : data.compare(answer))
                        .gap(),
                check);
        return check.isRight();
    }

    @Override
    public Page giveUp() {
        return dialogue.page().say("console.one-answer").listing(position.data().answer(), Tone.PLAIN);
    }
}
