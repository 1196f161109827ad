package etude.problem.folder.check;

import etude.problem.AnswerCheck;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.files.TextChunks;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import etude.text.Printable;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files of one check. A checker gets copies, with the line ends that the learner's program saw. */
final class CheckerRun implements AutoCloseable {
    static final String INPUT = "input";
    static final String ANSWER = "answer";
    static final String OUTPUT = "output";

    private final CheckerBuild build;
    private final ProcessLimits limits;
    private final WorkFolder folder;

    CheckerRun(CheckerBuild build, ProcessLimits limits) throws IOException {
        this.build = build;
        this.limits = limits;
        folder = WorkFolder.temporary();
    }

    WorkFolder folder() {
        return folder;
    }

    void put(Path input, Path answer, Output output) throws IOException {
        copy(input, INPUT);
        copy(answer, ANSWER);
        folder.put(OUTPUT, TextChunks.of(output));
    }

    private void copy(Path file, String name) throws IOException {
        if (!Files.isReadable(file)) {
            throw PackageFiles.fault("folder.not-a-file", file);
        }
        folder.put(name, TextChunks.of(file));
    }

    /** The output is also on the checker's standard input. */
    LimitedProcess.ProcessExit run(List<String> arguments) throws IOException {
        return LimitedProcess.run(
                Stream.concat(build.command().stream(), arguments.stream()).toList(),
                folder,
                folder.path().resolve(OUTPUT).toFile(),
                limits,
                build.origin());
    }

    BadInput broken(Path input, int status, String words) {
        Message fault = PackageFiles.about("folder.checker-broken", build.origin(), UserFiles.shownName(input), status);
        // The cause of a crash in Python is in its last line.
        String cause = words.startsWith("Traceback") ? words.substring(words.lastIndexOf('\n') + 1) : words;
        return Checkers.fault(words.isEmpty() ? fault : fault.and(quote(cause)));
    }

    /** The test is failed, so the score may be lower than its own judge's, which {@code notes} is told. */
    AnswerCheck partlyRight(String words, Consumer<Message> notes) {
        notes.accept(PackageFiles.about("folder.partial-points", build.origin()));
        Message reason = Message.of("folder.partly-right");
        return new AnswerCheck.Wrong(words.isEmpty() ? reason : reason.and(quote(words)), Optional.empty());
    }

    static Message quote(String words) {
        return words.isEmpty()
                ? Message.of("folder.checker-rejects")
                : Message.of("folder.checker-says", Printable.of(Printable.cut(words.replaceAll("\\s+", " "), 400)));
    }

    /** A checker need not tell an empty output from a wrong one, but the advice to the learner differs. */
    static AnswerCheck rejection(String words, boolean isMalformed, Output output) {
        return isMalformed || !output.words().advance()
                ? new AnswerCheck.Malformed(quote(words), Optional.empty())
                : new AnswerCheck.Wrong(quote(words), Optional.empty());
    }

    @Override
    public void close() {
        folder.close();
    }
}
