package etude.generated;

import etude.engine.Cancellation;
import etude.engine.run.RunResult;
import etude.problem.AnswerCheck;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.check.WorkFolder;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.files.TextChunks;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.Output;
import etude.text.Printable;
import etude.text.UserFiles;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A folder's {@code Checker.java}. It is called as any jury's checker is, but in a worker: a new JVM for each of
 * a thousand small tests would take minutes.
 */
record WorkerChecker(FolderProgram program) implements OutputChecker {
    private static final RunSettings LIMITS = RunSettings.within(20_000);
    private static final int WRONG = 1;
    private static final int MALFORMED = 2;
    private static final int LONGEST_QUOTE = 400;

    @Override
    public AnswerCheck check(Path input, Path answer, Output output) {
        return check(
                Message.verbatim(UserFiles.shownName(input)),
                TextChunks.read(input),
                Output.of(TextChunks.read(answer)),
                output);
    }

    @Override
    public AnswerCheck check(Message test, String input, Output answer, Output output) {
        RunResult run = run(input, answer, output);
        if (run.finished()) {
            return AnswerCheck.right();
        }
        String printed = run.answer().head(4 * LONGEST_QUOTE) + "\n" + run.debugText();
        if (run.ending() != Ending.EXITED || (run.exitStatus() != WRONG && run.exitStatus() != MALFORMED)) {
            Message fault = program.fault(Message.of("generated.on-input", FolderProgram.trouble(run, LIMITS), test))
                    .reason();
            throw new BadInput(printed.isBlank() || run.ending() != Ending.EXITED ? fault : fault.and(reason(printed)));
        }
        return run.exitStatus() == MALFORMED || !output.words().advance()
                ? new AnswerCheck.Malformed(reason(printed), Optional.empty())
                : new AnswerCheck.Wrong(reason(printed), Optional.empty());
    }

    private RunResult run(String input, Output answer, Output output) {
        try (WorkFolder folder = WorkFolder.temporary()) {
            List<Path> files =
                    List.of(folder.put("input", input), folder.put("output", output), folder.put("answer", answer));
            return program.run("", files.stream().map(Path::toString).toList(), LIMITS, new Cancellation());
        } catch (IOException e) {
            throw PackageFiles.fault("folder.checker-io", program.file, UserFiles.cause(e));
        }
    }

    /** Lines that begin with "en:" and "ru:" give the reason in each language. */
    private static Message reason(String printed) {
        Optional<String> english = lineIn(Language.EN, printed);
        Optional<String> russian = lineIn(Language.RU, printed);
        if (english.isPresent() && russian.isPresent()) {
            return Message.translated(english.get(), russian.get());
        }
        return printed.isBlank()
                ? Message.of("folder.checker-rejects")
                : Message.of("folder.checker-says", quoted(printed));
    }

    private static Optional<String> lineIn(Language language, String printed) {
        String prefix = language.code() + ":";
        return printed.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> quoted(line.substring(prefix.length())))
                .findFirst();
    }

    private static String quoted(String text) {
        return Printable.of(Printable.cut(text.strip().replaceAll("\\s+", " "), LONGEST_QUOTE));
    }
}
