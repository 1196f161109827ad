package etude.problem.folder.check;

import etude.text.UserFiles;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Runs a checker or its compiler, and ends it and its children when it oversteps its limits. */
final class LimitedProcess {
    private static final String LOG = "printed.log";
    private static final int POLL_MILLIS = 10;

    /** A poll that takes longer was paused together with the checker, as by Ctrl-Z. */
    private static final long LONGEST_POLL_NANOS = 500_000_000;

    private LimitedProcess() {}

    /** {@code printed} is the start of both streams together. */
    record ProcessExit(int status, String printed) {}

    /** {@code checker} is the package's file that a fault names. */
    static ProcessExit run(List<String> command, WorkFolder folder, File input, ProcessLimits limits, Path checker)
            throws IOException {
        long allowedBytes = folder.bytes() + ((long) limits.outputMegabytes() << 20);
        long leftNanos = limits.time().toNanos();
        Process process = start(command, folder, input, checker);
        Thread atExit = new Thread(() -> end(process));
        Runtime.getRuntime().addShutdownHook(atExit);
        try {
            while (true) {
                long polled = System.nanoTime();
                boolean ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (folder.bytes() > allowedBytes) {
                    throw Checkers.fault("folder.checker-floods", checker, limits.outputMegabytes());
                }
                if (ended) {
                    return new ProcessExit(process.exitValue(), folder.head(LOG));
                }
                leftNanos -= Math.min(System.nanoTime() - polled, LONGEST_POLL_NANOS);
                if (leftNanos < 0) {
                    String seconds = BigDecimal.valueOf(limits.time().toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString();
                    throw Checkers.fault("folder.checker-hangs", checker, seconds);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            end(process);
            try {
                Runtime.getRuntime().removeShutdownHook(atExit);
            } catch (IllegalStateException exiting) {
                // The hook is running already, and does the same.
            }
        }
    }

    private static Process start(List<String> command, WorkFolder folder, File input, Path checker) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.path().toFile())
                .redirectInput(input)
                .redirectErrorStream(true)
                .redirectOutput(folder.path().resolve(LOG).toFile());
        // A missing header is recognised by the compiler's English words.
        builder.environment().put("LANGUAGE", "en");
        builder.environment().put("PYTHONUTF8", "1");
        // A JVM would announce these among the checker's words.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            return builder.start();
        } catch (IOException e) {
            String tool = command.get(0);
            throw tool.contains(File.separator)
                    ? Checkers.fault("folder.checker-io", checker, UserFiles.cause(e))
                    : Checkers.fault(
                            switch (tool) {
                                case "g++", "gcc" -> "folder.no-compiler";
                                case "fpc" -> "folder.no-pascal";
                                default -> "folder.no-interpreter";
                            },
                            checker,
                            tool);
        }
    }

    private static void end(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        }
    }
}
