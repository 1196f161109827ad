package etude.engine.run;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.source.WrapperNames;
import etude.text.Output;
import etude.worker.ScratchFolder;
import etude.worker.wire.Ending;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Request;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs submissions one at a time in a worker, which it replaces whenever a run leaves it unfit. */
public final class SubmissionRunner implements AutoCloseable {
    /** The worker keeps the time; this only catches one that is stuck, so it allows for a very busy machine. */
    private static final int WALL_FACTOR = 10;

    private static final int WALL_MARGIN_MILLIS = 10_000;
    private static final int DEBUG_BYTES = 1 << 14;
    private static final int LARGEST_SENT = 1 << 15;

    private final Confinement confinement;
    private volatile @Nullable WorkerProcess worker;
    private @Nullable Executable loaded;
    private boolean closed;
    private volatile RunInput.Workplace workplace = RunInput.Workplace.USUAL;

    public SubmissionRunner() {
        this(Confinement.NONE);
    }

    public SubmissionRunner(Confinement confinement) {
        this.confinement = confinement;
    }

    public synchronized WorkerProcess start() {
        if (closed) {
            throw new CancellationException();
        }
        if (worker == null || !worker.isAlive()) {
            discard();
            worker = WorkerProcess.forSubmissions(workplace, confinement);
        }
        return worker;
    }

    public RunResult run(Executable code, RunInput input, RunSettings settings, Cancellation cancellation) {
        RunResult run = attempt(code, input, settings, cancellation);
        if (!mayBeWorkersFault(run)) {
            return run;
        }
        discard();
        return attempt(code, input, settings, cancellation);
    }

    /**
     * A worker can be killed from outside. And a class of the JDK stays unusable in it once an earlier run has used up
     * the stack or the memory while that class was being initialised.
     */
    private static boolean mayBeWorkersFault(RunResult run) {
        return (run.ending() == Ending.DIED && !run.finished())
                || run.failure().type().equals("NoClassDefFoundError");
    }

    private RunResult attempt(Executable code, RunInput input, RunSettings settings, Cancellation cancellation) {
        cancellation.throwIfRequested();
        if (!workplace.equals(input.workplace())) {
            workplace = input.workplace();
            discard();
        }
        WorkerProcess process = start();
        boolean fit = false;
        try {
            if (loaded != code) {
                process.send(code.forWorker());
                loaded = code;
            }
            byte[] bytes;
            boolean inFile;
            try (InputStream in = input.bytes().open()) {
                bytes = in.readNBytes(LARGEST_SENT + 1);
                inFile = code.forWorker().usesFiles() || bytes.length > LARGEST_SENT;
                if (inFile) {
                    process.writeInput(new SequenceInputStream(new ByteArrayInputStream(bytes), in));
                }
            }
            process.send(new Request.RunSubmission(
                    inFile ? Optional.empty() : Optional.of(bytes), input.arguments(), input.commandLine(), settings));
            ExecutionReport report = await(process, settings, cancellation);
            if (report.spent()) {
                process.kill();
            }
            RunResult run =
                    collect(code, process.scratch, report, !input.arguments().isEmpty());
            boolean leftFiles = inFile
                    || report.output().printed().isEmpty()
                    || report.output().returned().isEmpty();
            // On Windows a file that the program left open cannot be removed until its process ends.
            fit = !report.spent() && (!leftFiles || process.scratch.clean());
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!fit) {
                discard();
            }
        }
    }

    private static ExecutionReport await(WorkerProcess process, RunSettings settings, Cancellation cancellation) {
        Deadline deadline = new Deadline((long) settings.millis() * WALL_FACTOR + WALL_MARGIN_MILLIS);
        boolean stopping = false;
        while (!deadline.hasPassed()) {
            Optional<ExecutionReport> report = process.poll(printed -> {});
            if (settings.recording().isEmpty()) {
                cancellation.throwIfRequested();
            } else if (cancellation.isRequested() && !stopping) {
                // A recording is stopped, not thrown away.
                process.send(new Request.StopCode());
                stopping = true;
            }
            if (report.isPresent()) {
                return report.get();
            }
        }
        return ExecutionReport.lost(Ending.OUT_OF_TIME, 0);
    }

    private RunResult collect(Executable code, ScratchFolder scratch, ExecutionReport report, boolean isMethod)
            throws IOException {
        RunUsage usage = report.usage();
        WrittenBytes out = new WrittenBytes(report.output().printed(), scratch.printed());
        WrittenBytes result = new WrittenBytes(report.output().returned(), scratch.result());
        WrittenBytes outputFile = new WrittenBytes(Optional.empty(), scratch.filed());
        boolean usesFiles = code.forWorker().usesFiles();
        long printed = Math.min(usage.printedBytes(), out.length());
        long filed = usesFiles ? Math.min(usage.filedBytes(), outputFile.length()) : 0;
        long returned = result.length();
        Ending ending = printed + filed + returned > ScratchFolder.OUTPUT_LIMIT ? Ending.FLOODED : report.ending();
        boolean printedIsAnswer = !isMethod && filed == 0;
        long length = isMethod ? returned : printedIsAnswer ? printed : filed;
        boolean judged = ending == Ending.RETURNED || ending == Ending.EXITED || ending == Ending.DIED;
        byte[] answer = (isMethod ? result : printedIsAnswer ? out : outputFile)
                .head(judged ? length : Math.min(length, DEBUG_BYTES));
        byte[] debug = out.head(printedIsAnswer ? 0 : Math.min(printed, DEBUG_BYTES));
        List<String> otherFiles = Stream.of(
                        Objects.requireNonNullElse(usesFiles ? scratch.folder().list() : null, new String[0]))
                .filter(name -> !name.equals(scratch.input().getName())
                        && !name.equals(scratch.filed().getName()))
                .sorted()
                .toList();
        return new RunResult(
                // An exercise method that calls exit gives no result, so it fails even with status 0.
                isMethod && ending == Ending.EXITED ? Ending.STOPPED : ending,
                report.code(),
                Failure.of(report.thrown(), code),
                new Output(answer),
                WrapperNames.removedFrom(
                        code.withTruePlaces(new String(debug, StandardCharsets.UTF_8) + usage.errorText())),
                otherFiles,
                usage,
                report.spent(),
                workplace.memoryMegabytes());
    }

    /** Ends the worker; the next run gets a new one. */
    public synchronized void discard() {
        if (worker != null) {
            worker.close();
        }
        worker = null;
        loaded = null;
    }

    @Override
    public synchronized void close() {
        closed = true;
        discard();
    }
}
