package etude.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The commands of {@code etude}, each with its operands and its own options. An operand in brackets may be left out. */
enum Subcommand {
    CONSOLE(true, "", ""),
    SOLVE(false, "PROBLEM [FILE]", ""),
    TRACE(false, "PROBLEM [FILE]", ""),
    VERIFY(false, "PROBLEM INPUT OUTPUT", ""),
    CHECK(true, "PROBLEM SOURCE", "--json --points-per-test"),
    DEBUG(true, "PROBLEM SOURCE [INPUT]", "--json"),
    WHERE(true, "PROBLEM SOURCE", "--json --points-per-test"),
    GRADE(true, "PROBLEM FOLDER", "--csv --reports --json --best --points-per-test --sandbox"),
    REPLAY(true, "TRANSCRIPT", ""),
    LINT(true, "DIR", "");

    final boolean needsJdk;
    private final String operands;
    private final String options;

    Subcommand(boolean needsJdk, String operands, String options) {
        this.needsJdk = needsJdk;
        this.operands = operands;
        this.options = options;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> operands() {
        return operands.isEmpty() ? List.of() : List.of(operands.split(" "));
    }

    List<String> options() {
        return options.isEmpty() ? List.of() : List.of(options.split(" "));
    }

    /** A switch, so that only the classes of the one command are loaded. */
    int run(Invocation call) throws IOException {
        return switch (this) {
            case CONSOLE -> ConsoleCommand.run(call);
            case SOLVE -> SolverCommands.solve(call);
            case TRACE -> SolverCommands.trace(call);
            case VERIFY -> SolverCommands.verify(call);
            case CHECK -> CheckCommand.run(call);
            case DEBUG -> DebugCommand.run(call);
            case WHERE -> WhereCommand.run(call);
            case GRADE -> GradeCommand.run(call);
            case REPLAY -> ReplayCommand.run(call);
            case LINT -> LintCommand.run(call);
        };
    }
}
