package etude.engine.run;

import etude.engine.BackgroundThread;
import etude.engine.Cancellation;
import etude.text.BadInput;
import etude.text.Platform;
import etude.text.UserFiles;
import etude.worker.ScratchFolder;
import etude.worker.Worker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Confines workers with bubblewrap. One sees the JDK, the system's libraries and our jar, and may write in its scratch
 * folder alone. It has no network, no view of other processes, and of the environment only the locale.
 */
public final class Bubblewrap implements Confinement {
    /** As the first process of its own namespace, the worker takes every other one with it when it ends. */
    private static final List<String> ISOLATION = List.of(
            "--unshare-all --as-pid-1 --die-with-parent --new-session --cap-drop ALL --proc /proc --dev /dev --remount-ro /dev"
                    .split(" "));

    /** Not all of /usr, where a teacher's files may be. From /sys the JVM learns of the cores and of huge pages. */
    private static final List<String> SYSTEM_FILES = List.of(
            "/lib",
            "/lib64",
            "/usr/lib",
            "/usr/lib64",
            "/etc/ld.so.cache",
            "/etc/crypto-policies",
            "/sys/devices/system/cpu",
            "/sys/kernel/mm");

    private static final String KEPT_VARIABLES = "LANG|LC_[A-Z]+|MALLOC_ARENA_MAX";
    private static final int PATIENCE_MILLIS = 20_000;

    /** Linux takes the thread that started a process for the parent that it dies with, so that thread must stay. */
    private static final BackgroundThread STARTER = new BackgroundThread("bubblewrap");

    private final List<String> command = new ArrayList<>();

    private Bubblewrap(Path tool) throws IOException {
        command.add(tool.toString());
        command.addAll(ISOLATION);
        List<Path> visible = new ArrayList<>(SYSTEM_FILES.stream().map(Path::of).toList());
        for (String part : List.of("bin", "lib", "conf")) {
            visible.add(WorkerJava.home().resolve(part));
            visible.addAll(linkTargetsIn(WorkerJava.home().resolve(part)));
        }
        visible.add(WorkerJava.classPath());
        WorkerJava.archive().ifPresent(visible::add);
        for (Path path : visible.stream().distinct().toList()) {
            if (visible.stream().noneMatch(other -> !other.equals(path) && path.startsWith(other))) {
                command.addAll(List.of("--ro-bind-try", path.toString(), path.toString()));
            }
        }
    }

    /** A distribution's JDK has links to its settings, in /etc. */
    private static List<Path> linkTargetsIn(Path folder) throws IOException {
        List<Path> targets = new ArrayList<>();
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                targets.add(link.resolveSibling(Files.readSymbolicLink(link)).normalize());
            }
        }
        return targets;
    }

    /** Finds the tool in the folders of {@code searchPath}, and sees a JVM start in it; else a BadInput says why not. */
    public static Bubblewrap tried(String searchPath) {
        if (Platform.current() != Platform.UNIX) {
            throw new BadInput("engine.sandbox-not-linux");
        }
        Path tool = Stream.of(searchPath.split(":"))
                .filter(folder -> folder.startsWith("/"))
                .map(folder -> UserFiles.path(folder).resolve("bwrap"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new BadInput("engine.sandbox-missing"));
        try {
            Bubblewrap bubblewrap = new Bubblewrap(tool);
            bubblewrap.tryOut(
                    new ScratchFolder(SharedTempFolder.system().create().toFile()));
            return bubblewrap;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput("engine.sandbox-broken", e.toString());
        }
    }

    private void tryOut(ScratchFolder scratch) throws IOException {
        try {
            Files.createDirectory(scratch.folder().toPath());
            ProcessBuilder loadsWorker = new ProcessBuilder(
                            WorkerJava.launcher().toString(),
                            "-XX:+UseSerialGC",
                            "--dry-run",
                            "-cp",
                            WorkerJava.classPath().toString(),
                            Worker.class.getName())
                    .redirectErrorStream(true)
                    .redirectOutput(scratch.printed());
            Process process = start(loadsWorker, scratch);
            if (!endsWithin(process, PATIENCE_MILLIS)) {
                end(process);
            }
            if (process.exitValue() != 0) {
                String said = new String(Files.readAllBytes(scratch.printed().toPath()), StandardCharsets.UTF_8);
                throw new BadInput(
                        "engine.sandbox-broken", said.lines().findFirst().orElse("exit " + process.exitValue()));
            }
        } finally {
            ScratchFolder.remove(scratch.root());
        }
    }

    @Override
    public Process start(ProcessBuilder worker, ScratchFolder scratch) throws IOException {
        String root = scratch.root().getAbsolutePath();
        String folder = scratch.folder().getAbsolutePath();
        List<String> whole = new ArrayList<>(command);
        // As a mount of its own, the working folder cannot be swapped for a link that the console would then follow.
        whole.addAll(List.of("--bind", root, root, "--bind", folder, folder, "--remount-ro", "/", "--chdir", folder));
        whole.addAll(List.of("--", worker.command().get(0), "-Djava.io.tmpdir=" + folder));
        whole.addAll(worker.command().subList(1, worker.command().size()));
        worker.command(whole).environment().keySet().removeIf(name -> !name.matches(KEPT_VARIABLES));
        try {
            return BackgroundThread.await(STARTER.submit(worker::start), new Cancellation());
        } catch (IllegalStateException failed) {
            throw new IOException(failed.getCause());
        }
    }

    /** The tool itself is left to end, which it does only when nothing in the sandbox runs any more. */
    @Override
    public void end(Process process) {
        Deadline deadline = new Deadline(PATIENCE_MILLIS);
        do {
            process.children().forEach(ProcessHandle::destroyForcibly);
        } while (!endsWithin(process, 50) && !deadline.hasPassed());
        process.destroyForcibly().onExit().join();
    }

    private static boolean endsWithin(Process process, int millis) {
        process.onExit()
                .completeOnTimeout(process, millis, TimeUnit.MILLISECONDS)
                .join();
        return !process.isAlive();
    }
}
