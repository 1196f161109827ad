package etude.worker;

import etude.worker.wire.Reply;
import etude.worker.wire.Request;
import etude.worker.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A worker's main class. Its standard input and output are the private channel to the console. */
public final class Worker {
    /** The exit status when the learner's code leaves no memory even for the report. */
    public static final int OUT_OF_MEMORY = 97;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private final ScratchFolder scratch;
    private final CellHost cells;
    private volatile boolean stopRequested;

    private Worker(ScratchFolder scratch) {
        this.scratch = scratch;
        cells = new CellHost(scratch, this::send);
    }

    /** The JVM calls this before main, in a worker that was started with {@link ScratchFolder#agent}. */
    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        CellHost.instrumentation = instrumentation;
    }

    /** The arguments are the scratch folder, and the names of the input and output files in it. */
    public static void main(String[] arguments) {
        ignoreTerminalSignals();
        Runtime.getRuntime().addShutdownHook(new Thread(JvmHooks::onShutdown));
        Worker worker = new Worker(new ScratchFolder(new File(arguments[0]), arguments[1], arguments[2]));
        try {
            new Thread(worker::listen, "channel").start();
            worker.serve();
        } catch (OutOfMemoryError e) {
            Runtime.getRuntime().halt(OUT_OF_MEMORY);
        } catch (IOException | InterruptedException | ReflectiveOperationException | RuntimeException | Error e) {
            worker.quit();
        }
    }

    private void serve() throws IOException, InterruptedException, ReflectiveOperationException {
        SubmissionHost submission = null;
        while (true) {
            Request request = requests.take();
            if (request instanceof Request.LoadSubmission code) {
                if (submission != null) {
                    submission.dropThread();
                }
                submission = new SubmissionHost(scratch, code);
            } else if (request instanceof Request.RunSubmission run) {
                send(Objects.requireNonNull(submission).run(run, () -> stopRequested));
            } else {
                cells.serve(request);
            }
        }
    }

    /** The channel ends when the console does, however it ends, and the worker with it. */
    private void listen() {
        try {
            while (true) {
                Request request = Wire.receive(in, Request.class);
                stopRequested = request instanceof Request.StopCode;
                cells.requestStop(stopRequested);
                requests.add(request);
            }
        } catch (IOException e) {
            quit();
        } finally {
            Runtime.getRuntime().halt(OUT_OF_MEMORY);
        }
    }

    private void send(Reply reply) {
        try {
            Wire.send(out, reply);
        } catch (IOException e) {
            quit();
        }
    }

    private void quit() {
        JvmHooks.stopped = true;
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            ScratchFolder.remove(scratch.root());
        } finally {
            // Tidying can itself fail, as under a security manager that the learner's code has set.
            Runtime.getRuntime().halt(1);
        }
    }

    /** Ctrl-C and a closed window reach the whole process group, but it is the console that decides what ends. */
    private static void ignoreTerminalSignals() {
        for (String name : List.of("INT", "HUP", "TERM")) {
            try {
                Class<?> signal = Class.forName("sun.misc.Signal");
                Class<?> handler = Class.forName("sun.misc.SignalHandler");
                signal.getMethod("handle", signal, handler)
                        .invoke(
                                null,
                                signal.getConstructor(String.class).newInstance(name),
                                handler.getField("SIG_IGN").get(null));
            } catch (ReflectiveOperationException unknownSignal) {
                // Windows has no HUP. A worker that a signal does kill is replaced.
            }
        }
    }
}
