package etude.cli;

import etude.generated.ProblemFolders;
import etude.problem.AnswerCheck;
import etude.problem.Instance;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.text.BadInput;
import etude.text.Output;
import etude.text.TextKind;
import etude.view.Page;
import etude.view.TraceView;
import etude.view.VerdictView;
import java.io.IOException;

/** {@code solve}, {@code trace} and {@code verify}: the commands that run none of the learner's Java. */
final class SolverCommands {
    private SolverCommands() {}

    static int solve(Invocation call) throws IOException {
        if (call.isFolder() && ProblemFolders.isGenerated(call.folder())) {
            TestInput input = call.input(call.openFolder(), 1);
            if (input instanceof UnansweredInput) {
                throw new BadInput("generated.unanswered");
            }
            call.host().out().print(input.answer());
        } else {
            call.instance(1).answer(call.host().out());
        }
        return Invocation.FINE;
    }

    static int trace(Invocation call) {
        if (call.isFolder() && ProblemFolders.isGenerated(call.folder())) {
            throw new BadInput("generated.no-trace");
        }
        Instance data = call.instance(1);
        Page page = call.page();
        TraceView.stages(page, call.taughtProblem(), data, data.trace());
        call.print(page);
        return Invocation.FINE;
    }

    private static TestInput knownInput(Invocation call) {
        TestInput input = call.input(call.anyProblem(), 1);
        if (input instanceof UnansweredInput) {
            throw ProblemFolders.isGenerated(call.folder())
                    ? new BadInput("generated.unanswered")
                    : new BadInput("cli.not-a-test", call.operand(1));
        }
        return input;
    }

    static int verify(Invocation call) {
        if (call.operand(1).equals("-") && call.operand(2).equals("-")) {
            throw new BadInput("cli.one-stdin");
        }
        AnswerCheck check = knownInput(call).check(Output.of(call.text(2, TextKind.DOCUMENT)));
        Page page = call.page();
        VerdictView.check(page, check);
        call.print(page);
        return check.isRight() ? Invocation.FINE : Invocation.NOT_PASSED;
    }
}
