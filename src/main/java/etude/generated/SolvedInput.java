package etude.generated;

import etude.problem.AnswerCheck;
import etude.problem.TestInput;
import etude.problem.folder.check.OutputChecker;
import etude.text.Message;
import etude.text.Output;

/** An input of the learner's own, with the solution's answer. Nothing has checked that it keeps the limits. */
record SolvedInput(String text, Output rightOutput, OutputChecker checker) implements TestInput {
    @Override
    public int size() {
        return text.length();
    }

    @Override
    public boolean isSmall() {
        return TestInput.fitsOnScreen(text);
    }

    @Override
    public Message summary() {
        return Message.of("generated.own-input");
    }

    @Override
    public String answer() {
        return rightOutput.text();
    }

    @Override
    public AnswerCheck check(Output output) {
        return checker.check(summary(), text, rightOutput, output);
    }
}
