package etude.engine.run;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.WrapperNames;
import etude.text.Output;
import etude.worker.ScratchFolder;
import etude.worker.wire.Ending;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Request;
import etude.worker.wire.RunUsage;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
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

    private volatile @Nullable WorkerProcess worker;
    private @Nullable Executable loaded;
    private boolean closed;

    public synchronized WorkerProcess start() {
        if (closed) {
            throw new CancellationException();
        }
        if (worker == null || !worker.isAlive()) {
            discard();
            worker = new WorkerProcess(true);
        }
        return worker;
    }

    /** {@code input} is a program's standard input and input.txt. */
    public RunResult run(Executable code, String input, Request.RunSubmission request, Cancellation cancellation) {
        RunResult run = attempt(code, input, request, cancellation);
        // A worker can be killed from outside, so a run that died gets a second try.
        return run.ending() == Ending.DIED && !run.finished() ? attempt(code, input, request, cancellation) : run;
    }

    private RunResult attempt(Executable code, String input, Request.RunSubmission request, Cancellation cancellation) {
        cancellation.throwIfRequested();
        WorkerProcess process = start();
        boolean fit = false;
        try {
            if (loaded != code) {
                process.send(code.forWorker());
                loaded = code;
            }
            process.writeInput(input.getBytes(StandardCharsets.UTF_8));
            process.send(request);
            ExecutionReport report = await(process, request.settings().millis(), cancellation);
            if (report.spent()) {
                process.kill();
            }
            RunResult run =
                    collect(code, process.scratch, report, !request.arguments().isEmpty());
            // On Windows a file that the program left open cannot be removed until its process ends.
            fit = !report.spent() && process.scratch.clean();
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!fit) {
                discard();
            }
        }
    }

    private static ExecutionReport await(WorkerProcess process, int limitMillis, Cancellation cancellation) {
        long deadline = System.nanoTime() + ((long) limitMillis * WALL_FACTOR + WALL_MARGIN_MILLIS) * 1_000_000;
        while (System.nanoTime() < deadline) {
            Optional<ExecutionReport> report = process.poll(printed -> {});
            cancellation.throwIfRequested();
            if (report.isPresent()) {
                return report.get();
            }
        }
        return ExecutionReport.lost(Ending.OUT_OF_TIME, 0);
    }

    private static RunResult collect(Executable code, ScratchFolder scratch, ExecutionReport report, boolean isMethod)
            throws IOException {
        RunUsage usage = report.usage();
        long printed = Math.min(usage.printedBytes(), scratch.printed().length());
        long filed = Math.min(usage.filedBytes(), scratch.filed().length());
        long returned = scratch.result().length();
        Ending ending = printed + filed + returned > ScratchFolder.OUTPUT_LIMIT ? Ending.FLOODED : report.ending();
        boolean printedIsAnswer = !isMethod && filed == 0;
        long length = isMethod ? returned : printedIsAnswer ? printed : filed;
        boolean judged = ending == Ending.RETURNED || ending == Ending.EXITED || ending == Ending.DIED;
        byte[] answer = read(
                isMethod ? scratch.result() : printedIsAnswer ? scratch.printed() : scratch.filed(),
                judged ? length : Math.min(length, DEBUG_BYTES));
        byte[] debug = read(scratch.printed(), printedIsAnswer ? 0 : Math.min(printed, DEBUG_BYTES));
        List<String> otherFiles = Stream.of(
                        Objects.requireNonNullElse(scratch.folder().list(), new String[0]))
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
                WrapperNames.removedFrom(new String(debug, StandardCharsets.UTF_8) + usage.errorText()),
                otherFiles,
                usage,
                report.spent());
    }

    private static byte[] read(File file, long length) throws IOException {
        byte[] bytes = new byte[(int) length];
        if (length > 0) {
            try (DataInputStream in = new DataInputStream(new FileInputStream(file))) {
                in.readFully(bytes);
            }
        }
        return bytes;
    }

    private synchronized void discard() {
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
