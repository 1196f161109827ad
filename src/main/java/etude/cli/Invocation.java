package etude.cli;

import etude.problem.Instance;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.text.Language;
import etude.text.NumberReader;
import etude.text.TextKind;
import etude.text.UserFiles;
import etude.view.Page;

/** One command being run: its operands, and where its results go. */
record Invocation(ProcessContext host, Options options, Language language) {
    static final int FINE = 0;
    static final int WANTING = 1;
    static final int BAD_CALL = 2;
    static final int OWN_FAILURE = 3;

    /** Counted from 0, after the command's name; a missing one is {@code -}. */
    String operand(int index) {
        return index < options.operands().size() ? options.operands().get(index) : "-";
    }

    TaughtProblem problem() {
        return Problems.named(operand(0));
    }

    Instance data(int operand) {
        TaughtProblem problem = problem();
        String name = operand(operand);
        try (NumberReader numbers = new NumberReader(
                name.equals("-") ? TextKind.DATA.open(host.in()) : TextKind.DATA.open(UserFiles.path(name)))) {
            return problem.read(numbers);
        }
    }

    String text(int operand, TextKind kind) {
        return operand(operand).equals("-") ? kind.read(host.in()) : kind.read(UserFiles.path(operand(operand)));
    }

    Page page() {
        return new Page(options.style(host, language));
    }

    void print(Page page) {
        page.lines().forEach(line -> host.out().println(line.render(page.style().color())));
        host.out().flush();
    }
}
