package etude.console.step;

import etude.console.session.Dialogue;
import etude.figure.Tone;
import etude.problem.Question;
import etude.text.Message;
import etude.view.Page;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A question with numbers for an answer, and one try. Too few or too many numbers are a slip, and no try. */
record QuestionPrompt(Dialogue dialogue, Optional<Message> question, List<Long> right, Consumer<Page> reason)
        implements Prompt {
    @Override
    public void introduce(Page page) {
        question.ifPresent(text -> page.gap().say(text, Tone.STRONG));
    }

    @Override
    public Message footer() {
        return Message.of("console.footer-question");
    }

    @Override
    public boolean followsData() {
        return question.isPresent();
    }

    @Override
    public Message hint() {
        return Message.of("console.hint-question");
    }

    @Override
    public Optional<Page> answer(String typed) {
        if (right.size() > 1
                && Question.numbersIn(typed)
                        .filter(numbers -> numbers.size() != right.size())
                        .isPresent()) {
            dialogue.say("console.count-of-numbers", right.size());
            return Optional.empty();
        }
        boolean isRight = Question.isAnswer(right, typed);
        return Optional.of(explained(dialogue.page()
                .outcome(isRight, Message.of(isRight ? "console.right" : "console.not-quite", rightText()))));
    }

    @Override
    public Page giveUp() {
        return explained(dialogue.page().say(Message.of("console.answer-is", rightText()), Tone.STRONG));
    }

    private Page explained(Page page) {
        reason.accept(page);
        return page;
    }

    private String rightText() {
        return right.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
