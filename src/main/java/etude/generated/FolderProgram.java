package etude.generated;

import etude.engine.Cancellation;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.project.ProgramOnDisk;
import etude.engine.run.Failure;
import etude.engine.run.RunInput;
import etude.engine.run.RunResult;
import etude.engine.run.SubmissionRunner;
import etude.engine.source.Source;
import etude.problem.folder.files.PackageFiles;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Printable;
import etude.text.TextKind;
import etude.worker.wire.RunSettings;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of a folder's own programs. It has a worker to itself, so that its classes stay loaded between runs, and
 * no answer ever passes through a worker that runs a pupil's code.
 */
final class FolderProgram implements AutoCloseable {
    private static final int LONGEST_QUOTE = 200;

    final Path file;
    private final RunInput.Workplace workplace;
    private final SubmissionRunner runner = new SubmissionRunner();
    private @Nullable Executable code;
    private @Nullable Executable restartable;

    FolderProgram(Path file, RunInput.Workplace workplace) {
        this.file = file;
        this.workplace = workplace;
    }

    /** Lets the worker start while the compiler loads. */
    void startWorker() {
        if (workplace.equals(RunInput.Workplace.USUAL)) {
            runner.start();
        }
    }

    synchronized Executable compiled() {
        if (code == null) {
            // In the jar it has no neighbours for javac to look for.
            Submission program = file.getFileSystem().equals(FileSystems.getDefault())
                    ? ProgramOnDisk.at(file)
                    : Submission.alone(new Source(Source.FILE, TextKind.SOURCE.read(file)));
            Compilation compilation = new SubmissionCompiler().compile(program, Optional.empty());
            if (compilation instanceof Compilation.Failed failed) {
                Diagnostic first = failed.diagnostics().get(0);
                throw fault(Message.of("generated.not-compiled", first.place().label(), first.message()));
            }
            code = (Executable) compilation;
        }
        return code;
    }

    /** {@code trouble} follows the program's name in a sentence. */
    BadInput fault(Message trouble) {
        return new BadInput(PackageFiles.about("generated.fault", file, trouble));
    }

    BadInput fault(InputRecipe recipe, Message trouble) {
        return fault(Message.of("generated.on-input", trouble, recipe.describe()));
    }

    synchronized RunResult run(String input, List<String> arguments, RunSettings limits, Cancellation cancellation) {
        if (restartable == null) {
            restartable = compiled().restartable();
        }
        RunInput given = new RunInput(
                () -> new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                List.of(),
                arguments,
                workplace);
        RunResult run = runner.run(restartable, given, limits, cancellation);
        // A deep recursion is often given a thread of its own, whose exception is the program's.
        return run.lostAThread() ? run.endedByItsException() : run;
    }

    /** Why a run did not finish, to follow the program's name in a sentence. */
    static Message trouble(RunResult run, RunSettings limits) {
        return switch (run.ending()) {
            case OUT_OF_TIME, IDLE ->
                Message.of(
                        "generated.hangs",
                        BigDecimal.valueOf(limits.millis() / 100, 1)
                                .stripTrailingZeros()
                                .toPlainString());
            case OUT_OF_MEMORY -> Message.of("generated.memory", run.memoryMegabytes());
            case FLOODED -> Message.of("generated.floods");
            case THREW -> thrown(run.failure());
            default -> Message.of("generated.exits", run.exitStatus());
        };
    }

    private static Message thrown(Failure failure) {
        String headline = Printable.of(Printable.cut(failure.headline(), LONGEST_QUOTE));
        return failure.frames().isEmpty()
                ? Message.of("generated.throws", headline)
                : Message.of(
                        "generated.throws-at",
                        headline,
                        failure.frames().get(0).place().label());
    }

    /** Gives back the memory of the large tests. The next run starts a new worker. */
    synchronized void endWorker() {
        runner.discard();
    }

    @Override
    public void close() {
        runner.close();
    }
}
