package etude.cli;

import etude.cli.process.ProcessContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jline.terminal.spi.SystemStream;

/** What a command line did, run in this JVM. */
record Outcome(int status, String out, String err) {
    static Outcome of(Map<String, String> environment, String input, String... arguments) {
        return of(StandardCharsets.UTF_8, environment, input, arguments);
    }

    /** With all three streams in one charset, as on a Windows console. */
    static Outcome of(Charset charset, Map<String, String> environment, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Map<SystemStream, Charset> codePages = charset.equals(StandardCharsets.UTF_8)
                ? Map.of()
                : Map.of(SystemStream.Input, charset, SystemStream.Output, charset, SystemStream.Error, charset);
        ProcessContext host = ProcessContext.of(
                new ByteArrayInputStream(input.getBytes(charset)), out, err, environment, false, codePages);
        return new Outcome(new Cli(host).run(List.of(arguments)), out.toString(charset), err.toString(charset));
    }

    static Outcome of(String input, String... arguments) {
        return of(Map.of("LANG", "C"), input, arguments);
    }
}
