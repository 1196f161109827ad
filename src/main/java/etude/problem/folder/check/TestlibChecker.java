package etude.problem.folder.check;

import etude.problem.AnswerCheck;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import etude.text.Output;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A package's own checker, called as {@code input output answer}, with the exit statuses of testlib. */
public record TestlibChecker(CheckerBuild build) implements OutputChecker {
    private static final int ACCEPTED = 0;
    private static final int WRONG = 1;
    private static final int PRESENTATION_ERROR = 2;
    private static final int EXTRA_OUTPUT = 4;
    private static final int POINTS = 7;
    private static final int EARLY_END = 8;

    /** Python and Java exit with the status of a wrong answer when they crash. */
    private static final Pattern CRASH = Pattern.compile(
            "(?m)^(Traceback \\(most recent|Exception in thread \"|Error: (Could not find|Main method|LinkageError)|Error occurred during init)");

    private static final Pattern POINTS_GIVEN = Pattern.compile("(?m)^points (\\S+)");

    @Override
    public void prepare() {
        build.command();
    }

    @Override
    public AnswerCheck check(Path input, Path answer, Output output) {
        try (CheckerRun run = new CheckerRun(build, ProcessLimits.OF_CHECKER)) {
            run.put(input, answer, output);
            LimitedProcess.ProcessExit exit = run.run(List.of(CheckerRun.INPUT, CheckerRun.OUTPUT, CheckerRun.ANSWER));
            if (exit.status() != ACCEPTED && CRASH.matcher(exit.printed()).find()) {
                throw run.broken(input, exit.status(), exit.printed());
            }
            return switch (exit.status()) {
                case ACCEPTED -> AnswerCheck.right();
                case WRONG -> CheckerRun.rejection(exit.printed(), false, output);
                case PRESENTATION_ERROR, EXTRA_OUTPUT, EARLY_END -> CheckerRun.rejection(exit.printed(), true, output);
                case POINTS -> againstJury(run, input, exit);
                default -> throw run.broken(input, exit.status(), exit.printed());
            };
        } catch (IOException e) {
            throw PackageFiles.fault("folder.checker-io", build.origin(), UserFiles.cause(e));
        }
    }

    /** Packages do not agree on the scale of a checker's points, so full marks are what the jury's answer gets. */
    private static AnswerCheck againstJury(CheckerRun run, Path input, LimitedProcess.ProcessExit exit)
            throws IOException {
        double given = points(run, input, exit);
        LimitedProcess.ProcessExit jury = run.run(List.of(CheckerRun.INPUT, CheckerRun.ANSWER, CheckerRun.ANSWER));
        return jury.status() != ACCEPTED && given >= points(run, input, jury)
                ? AnswerCheck.right()
                : new AnswerCheck.Wrong(
                        Message.of("folder.partly-right").and(CheckerRun.quote(exit.printed())), Optional.empty());
    }

    private static double points(CheckerRun run, Path input, LimitedProcess.ProcessExit exit) {
        Matcher given = POINTS_GIVEN.matcher(exit.printed());
        return ComparisonRules.number(exit.status() == POINTS && given.find() ? given.group(1) : "")
                .orElseThrow(() -> run.broken(input, exit.status(), exit.printed()));
    }
}
