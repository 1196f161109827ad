package etude.problem;

import etude.text.Message;
import etude.text.Output;

/** An input of the learner's own, for a problem that has no model solution to answer it. Any output will do. */
public record UnansweredInput(String text) implements TestInput {
    private static final int SMALL = 1000;

    public UnansweredInput {
        text = text.endsWith("\n") ? text : text + "\n";
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public boolean isSmall() {
        return size() <= SMALL;
    }

    @Override
    public Message summary() {
        return Message.of("problem.own-input");
    }

    @Override
    public String answer() {
        return "";
    }

    @Override
    public AnswerCheck check(Output answer) {
        return AnswerCheck.right();
    }
}
