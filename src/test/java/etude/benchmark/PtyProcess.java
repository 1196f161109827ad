package etude.benchmark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A program in a pseudo-terminal, which util-linux's {@code script} provides. */
final class PtyProcess implements AutoCloseable {
    private final Process process;
    private final Reader screen;

    PtyProcess(String command, Path home) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("script", "-qfc", "stty cols 80 rows 40; exec " + command, "/dev/null");
        builder.environment()
                .putAll(Map.of(
                        "ETUDE_HOME", home.toString(), "TERM", "xterm", "LC_ALL", "C.UTF-8", "SHELL", "/bin/sh"));
        process = builder.redirectErrorStream(true).start();
        screen = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8);
    }

    void await(String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(text, seen.length() - text.length()) < 0) {
            int next = screen.read();
            if (next < 0) {
                throw new EOFException("ended before \"" + text + "\": " + seen);
            }
            seen.append((char) next);
        }
    }

    /** Types a line, and returns the milliseconds from its Enter until {@code reply} is shown. */
    double time(String line, String reply) throws IOException, InterruptedException {
        send(line);
        Thread.sleep(60);
        long start = System.nanoTime();
        send("\r");
        await(reply);
        return (System.nanoTime() - start) / 1e6;
    }

    void send(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    List<ProcessHandle> processes() {
        return process.descendants().toList();
    }

    @Override
    public void close() throws IOException {
        send("/exit\r");
        screen.transferTo(Writer.nullWriter());
        process.onExit().join();
    }
}
