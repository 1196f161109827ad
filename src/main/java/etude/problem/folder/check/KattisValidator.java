package etude.problem.folder.check;

import etude.problem.AnswerCheck;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import etude.text.Output;
import etude.text.Printable;
import etude.text.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A package's own checker, called as {@code input answer feedback/ flags < output}. */
public record KattisValidator(CheckerBuild build, List<String> flags, ProcessLimits limits, Consumer<Message> notes)
        implements OutputChecker {
    private static final int ACCEPTED = 42;
    private static final int REJECTED = 43;
    private static final String FEEDBACK = "feedback" + File.separator;

    @Override
    public void prepare() {
        build.command();
    }

    @Override
    public AnswerCheck check(Path input, Path answer, Output output) {
        try (CheckerRun run = new CheckerRun(build, limits)) {
            run.put(input, answer, output);
            WorkFolder folder = run.folder();
            Files.createDirectory(folder.path().resolve(FEEDBACK));
            LimitedProcess.ProcessExit exit =
                    run.run(Stream.concat(Stream.of(CheckerRun.INPUT, CheckerRun.ANSWER, FEEDBACK), flags.stream())
                            .toList());
            String feedback = Stream.of(
                            folder.head(FEEDBACK + "teammessage.txt"),
                            folder.head(FEEDBACK + "judgemessage.txt"),
                            folder.head(FEEDBACK + "judgeerror.txt"))
                    .distinct()
                    .collect(Collectors.joining(" "))
                    .strip();
            return switch (exit.status()) {
                case ACCEPTED -> accepted(run, feedback);
                case REJECTED -> CheckerRun.rejection(feedback.isEmpty() ? exit.printed() : feedback, false, output);
                default -> throw run.broken(input, exit.status(), exit.printed().isEmpty() ? feedback : exit.printed());
            };
        } catch (IOException e) {
            throw Checkers.fault("folder.checker-io", build.origin(), UserFiles.cause(e));
        }
    }

    private AnswerCheck accepted(CheckerRun run, String feedback) throws IOException {
        WorkFolder folder = run.folder();
        if (Files.exists(folder.path().resolve(FEEDBACK + "nextpass.in"))) {
            throw PackageFiles.fault("folder.multi-pass", build.origin());
        }
        if (!folder.head(FEEDBACK + "score.txt").isEmpty()) {
            throw PackageFiles.fault("folder.open-score", build.origin());
        }
        String written = folder.head(FEEDBACK + "score_multiplier.txt");
        double part = written.isEmpty() ? 1 : ComparisonRules.number(written).orElse(-1);
        if (part < 0 || part > 1) {
            throw PackageFiles.fault(
                    "folder.bad-value", build.origin(), "score_multiplier.txt", Printable.cut(written, 40));
        }
        return part == 1 ? AnswerCheck.right() : run.partlyRight(feedback, notes);
    }
}
