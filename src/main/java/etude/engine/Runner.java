package etude.engine;

import etude.text.Output;
import etude.worker.Scratch;
import etude.worker.wire.Ending;
import etude.worker.wire.Report;
import etude.worker.wire.RunRequest;
import etude.worker.wire.Usage;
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
public final class Runner implements AutoCloseable {
    /** The worker keeps the time; this only catches one that is stuck, so it allows for a very busy machine. */
    private static final int WALL_FACTOR = 10;

    private static final int WALL_MARGIN_MILLIS = 10_000;
    private static final int DEBUG_BYTES = 1 << 14;

    private volatile @Nullable WorkerProcess worker;
    private @Nullable Executable loaded;
    private boolean closed;

    Runner() {}

    synchronized WorkerProcess start() {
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
    public Run run(Executable code, String input, RunRequest request, Cancellation cancellation) {
        Run run = attempt(code, input, request, cancellation);
        // A worker can be killed from outside, and that must not become the learner's verdict.
        return run.ending() == Ending.DIED && !run.finished() ? attempt(code, input, request, cancellation) : run;
    }

    private Run attempt(Executable code, String input, RunRequest request, Cancellation cancellation) {
        cancellation.throwIfRequested();
        WorkerProcess process = start();
        boolean fit = false;
        try {
            if (loaded != code) {
                process.send(code.packet);
                loaded = code;
            }
            process.writeInput(input.getBytes(StandardCharsets.UTF_8));
            process.send(request.packet());
            Report report = await(process, request.limitMillis(), cancellation);
            if (report.spent()) {
                process.kill();
            }
            Run run =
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

    private static Report await(WorkerProcess process, int limitMillis, Cancellation cancellation) {
        long deadline = System.nanoTime() + ((long) limitMillis * WALL_FACTOR + WALL_MARGIN_MILLIS) * 1_000_000;
        while (System.nanoTime() < deadline) {
            Optional<Report> report = process.poll(printed -> {});
            cancellation.throwIfRequested();
            if (report.isPresent()) {
                return report.get();
            }
        }
        return Report.lost(Ending.OUT_OF_TIME, 0);
    }

    private static Run collect(Executable code, Scratch scratch, Report report, boolean isMethod) throws IOException {
        Usage usage = Usage.from(report.details());
        long printed = Math.min(usage.printedBytes(), scratch.printed().length());
        long filed = Math.min(usage.filedBytes(), scratch.filed().length());
        long returned = scratch.result().length();
        Ending ending = printed + filed + returned > Scratch.OUTPUT_LIMIT ? Ending.FLOODED : report.ending();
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
        return new Run(
                // A method that exits has returned nothing, whatever the status.
                isMethod && ending == Ending.EXITED ? Ending.STOPPED : ending,
                report.code(),
                code.failureOf(report.thrown()),
                new Output(answer),
                Shell.withoutWrappers(new String(debug, StandardCharsets.UTF_8) + usage.errorText()),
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
