package etude.engine.run;

import etude.text.BadInput;
import etude.text.UserFiles;
import etude.worker.ScratchFolder;
import etude.worker.Worker;
import etude.worker.wire.Ending;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Reply;
import etude.worker.wire.Request;
import etude.worker.wire.Wire;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** The console's end of one worker JVM, with its scratch folder. */
public final class WorkerProcess implements AutoCloseable {

    /** It comes on top of a program's memory, so that all of that may be one array. */
    private static final int YOUNG_MEGABYTES = 32;

    private static final List<String> FLAGS = List.of(
            // The heap starts small, and freed memory goes back to the system, since workers stay for the whole lesson.
            "-Xms24m",
            "-XX:NewSize=14m",
            "-XX:MaxNewSize=" + YOUNG_MEGABYTES + "m",
            // Each growth of the heap costs a full collection, so it grows in large steps.
            "-XX:MinHeapFreeRatio=60",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:TrimNativeHeapInterval=3000",
            "-Xss64m",
            "-XX:+UseSerialGC",
            // Otherwise a long compiled loop keeps the threads that time and stop it waiting for a safepoint.
            "-XX:+UseCountedLoopSafepoints",
            "-XX:LoopStripMiningIter=1000",
            // Most runs are tiny, and the optimising compiler would spend more on them than they take. It starts ten
            // times later.
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=400000",
            // Recording makes a long main longer than the JIT compiler would take.
            "-XX:-DontCompileHugeMethods",

            // Moving the class-data archive to a random address would rewrite all of it at every start.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            // Fresh memory is many times slower in small pages, above all in a virtual machine, and a run is charged
            // for it.
            "-XX:+UseTransparentHugePages",
            // Each segment would fill huge pages of its own.
            "-XX:-SegmentedCodeCache",
            "-XX:-UsePerfData",
            "-XX:-OmitStackTraceInFastThrow",
            // Standard output is the channel, so the JVM must keep off it.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // Reflection through method handles, as since JDK 18, or through generated classes, is slow to start.
            "-Djdk.reflect.useNativeAccessorOnly=true",
            "-Dsun.reflect.inflationThreshold=" + Integer.MAX_VALUE,
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US");

    final ScratchFolder scratch;
    private final Confinement confinement;
    private final Process process;
    private final DataOutputStream out;
    /** An empty one marks the end of the channel. */
    private final BlockingQueue<Optional<Reply>> replies = new LinkedBlockingQueue<>();

    /** A submission works in the scratch folder. */
    static WorkerProcess forSubmissions(RunInput.Workplace workplace, Confinement confinement) {
        return new WorkerProcess(true, workplace, confinement, false);
    }

    /** A cell works where the console does. Only a worker {@code withAgent} can redefine classes. */
    public static WorkerProcess forCells(boolean withAgent) {
        return new WorkerProcess(false, RunInput.Workplace.USUAL, Confinement.NONE, withAgent);
    }

    private WorkerProcess(
            boolean inScratchFolder, RunInput.Workplace workplace, Confinement confinement, boolean withAgent) {
        this.confinement = confinement;
        Path root = null;
        try {
            root = SharedTempFolder.system().create();
            scratch = new ScratchFolder(root.toFile(), workplace.inputFile(), workplace.outputFile());
            Files.createDirectory(scratch.folder().toPath());
            List<String> command = new ArrayList<>();
            command.add(WorkerJava.launcher().toString());
            command.addAll(FLAGS);
            if (withAgent) {
                writeAgent(scratch.agent());
                command.add("-javaagent:" + scratch.agent().getAbsolutePath());
            }
            WorkerJava.archive().ifPresent(archive -> command.add("-XX:SharedArchiveFile=" + archive));
            command.add("-Xmx" + (Math.max(workplace.memoryMegabytes(), 16) + YOUNG_MEGABYTES) + "m");
            command.addAll(List.of(
                    "-cp",
                    WorkerJava.classPath().toString(),
                    Worker.class.getName(),
                    root.toAbsolutePath().toString(),
                    workplace.inputFile(),
                    workplace.outputFile()));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(inScratchFolder ? scratch.folder() : null)
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            // Otherwise glibc keeps megabytes of freed memory for each thread.
            builder.environment().put("MALLOC_ARENA_MAX", "1");
            process = confinement.start(builder, scratch);
        } catch (IOException e) {
            if (root != null) {
                ScratchFolder.remove(root.toFile());
            }
            throw new BadInput("engine.no-worker", System.getProperty("java.io.tmpdir"), e.toString());
        }
        out = new DataOutputStream(process.getOutputStream());
        Thread listener = new Thread(this::listen, "worker-channel");
        listener.setDaemon(true);
        listener.start();
    }

    /** The agent's class is on the class path already, which need not be a jar. */
    private static void writeAgent(File jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", Worker.class.getName());
        manifest.getMainAttributes().putValue("Can-Redefine-Classes", "true");
        new JarOutputStream(Files.newOutputStream(jar.toPath()), manifest).close();
    }

    private void listen() {
        try (DataInputStream in = new DataInputStream(process.getInputStream())) {
            while (true) {
                replies.add(Optional.of(Wire.receive(in, Reply.class)));
            }
        } catch (IOException | OutOfMemoryError | StackOverflowError e) {
            // A program that writes on the channel can make it announce a message of any size.
            replies.add(Optional.empty());
        }
    }

    /** A failure to send shows as a lost report in {@link #poll}. */
    public void send(Request request) {
        try {
            Wire.send(out, request);
        } catch (IOException e) {
            replies.add(Optional.empty());
        }
    }

    /**
     * Waits a moment for the report, passing on anything printed meanwhile.
     *
     * @return empty if the code is still running
     */
    public Optional<ExecutionReport> poll(Consumer<String> printed) {
        try {
            Optional<Reply> reply = replies.poll(20, TimeUnit.MILLISECONDS);
            if (reply == null) {
                return Optional.empty();
            }
            if (reply.orElse(null) instanceof Reply.PrintedText text) {
                printed.accept(text.text());
                return Optional.empty();
            }
            if (reply.orElse(null) instanceof ExecutionReport report) {
                return Optional.of(report);
            }
            if (!process.waitFor(2, TimeUnit.SECONDS)) {
                return Optional.of(ExecutionReport.lost(Ending.DIED, -1));
            }
            int status = process.exitValue();
            return Optional.of(
                    ExecutionReport.lost(status == Worker.OUT_OF_MEMORY ? Ending.OUT_OF_MEMORY : Ending.DIED, status));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Always a new file, since the program may have put a link or a pipe in the place of the old. */
    public void writeInput(InputStream input) {
        ScratchFolder.removeUnlessFilled(scratch.input().toPath());
        try (OutputStream file = Files.newOutputStream(scratch.input().toPath(), StandardOpenOption.CREATE_NEW)) {
            input.transferTo(file);
        } catch (IOException e) {
            throw new BadInput("text.cannot-write", scratch.input(), UserFiles.cause(e));
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Ends the process and whatever it started; its files stay to be read. */
    void kill() {
        confinement.end(process);
    }

    @Override
    public void close() {
        kill();
        ScratchFolder.remove(scratch.root());
    }
}
