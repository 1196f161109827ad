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
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A package's own checker, called as {@code input output answer}, with the exit statuses of testlib. */
record TestlibChecker(CheckerBuild build, Consumer<Message> notes) implements OutputChecker {
    private static final int ACCEPTED = 0;
    private static final int WRONG = 1;
    private static final int PRESENTATION_ERROR = 2;
    private static final int EXTRA_OUTPUT = 4;
    private static final int POINTS = 7;
    private static final int EARLY_END = 8;

    /** Python, Java and Pascal may exit with the status of a wrong answer when they crash. */
    private static final Pattern CRASH = Pattern.compile(
            "(?m)^(Traceback \\(most recent|Exception in thread \"|Error: (Could not find|Main method|LinkageError)"
                    + "|Error occurred during init|Error: (Invalid or corrupt|Unable to)|no main manifest|Runtime error [0-9]+ at)");

    private static final Pattern POINTS_GIVEN = Pattern.compile("(?m)^(?:points |partially correct \\()([^\\s)]+)");

    /** With this verdict, testlib exits with the points as its status, so 0 is no acceptance. */
    private static final Pattern PARTIAL = Pattern.compile("(?im)^partially correct");

    /** Checkers for CMS and some other judges always exit with 0, and print the verdict. */
    private static final Pattern PRINTED_REJECTION =
            Pattern.compile("(?im)\\A(?:0(?:\\.[0-9]*)?$|wrong\\b|wa\\b|incorrect\\b)");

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
            if (PARTIAL.matcher(exit.printed()).find()) {
                return againstJury(run, input, exit);
            }
            return switch (exit.status()) {
                case ACCEPTED -> accepted(run, exit);
                case WRONG -> CheckerRun.rejection(exit.printed(), false, output);
                case PRESENTATION_ERROR, EXTRA_OUTPUT, EARLY_END -> CheckerRun.rejection(exit.printed(), true, output);
                case POINTS -> againstJury(run, input, exit);
                default -> throw run.broken(input, exit.status(), exit.printed());
            };
        } catch (IOException e) {
            throw Checkers.fault("folder.checker-io", build.origin(), UserFiles.cause(e));
        }
    }

    private AnswerCheck accepted(CheckerRun run, LimitedProcess.ProcessExit exit) throws IOException {
        if (PRINTED_REJECTION.matcher(exit.printed()).find()) {
            if (!PRINTED_REJECTION.matcher(onJuryAnswer(run).printed()).find()) {
                throw Checkers.fault(PackageFiles.about("folder.checker-prints", build.origin())
                        .and(CheckerRun.quote(exit.printed())));
            }
            notes.accept(PackageFiles.about("folder.checker-prints-zero", build.origin()));
        }
        return AnswerCheck.right();
    }

    /** Packages do not agree on the scale of a checker's points, so full marks are what the jury's answer gets. */
    private AnswerCheck againstJury(CheckerRun run, Path input, LimitedProcess.ProcessExit exit) throws IOException {
        LimitedProcess.ProcessExit jury = onJuryAnswer(run);
        boolean isJuryAccepted =
                jury.status() == ACCEPTED && !PARTIAL.matcher(jury.printed()).find();
        double full = isJuryAccepted ? Double.POSITIVE_INFINITY : points(jury).orElse(0);
        if (full <= 0) {
            throw Checkers.fault(
                    PackageFiles.about("folder.jury-earns-nothing", build.origin(), UserFiles.shownName(input))
                            .and(CheckerRun.quote(jury.printed())));
        }
        OptionalDouble given = points(exit);
        if (given.isEmpty() && !isJuryAccepted) {
            throw run.broken(input, exit.status(), exit.printed());
        }
        if (given.orElse(1) <= 0) {
            return new AnswerCheck.Wrong(CheckerRun.quote(exit.printed()), Optional.empty());
        }
        return given.orElse(0) >= full ? AnswerCheck.right() : run.partlyRight(exit.printed(), notes);
    }

    private static LimitedProcess.ProcessExit onJuryAnswer(CheckerRun run) throws IOException {
        return run.run(List.of(CheckerRun.INPUT, CheckerRun.ANSWER, CheckerRun.ANSWER));
    }

    private static OptionalDouble points(LimitedProcess.ProcessExit exit) {
        Matcher given = POINTS_GIVEN.matcher(exit.printed());
        boolean hasPoints =
                exit.status() == POINTS || PARTIAL.matcher(exit.printed()).find();
        return ComparisonRules.number(hasPoints && given.find() ? given.group(1) : "");
    }
}
