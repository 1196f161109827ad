package etude.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** What a command line did, run in this JVM. */
record Outcome(int status, String out, String err) {
    static Outcome of(Map<String, String> environment, String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host host = new Host(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                environment,
                false);
        return new Outcome(new Cli(host).run(List.of(arguments)), out.toString(), err.toString());
    }

    static Outcome of(String input, String... arguments) {
        return of(Map.of("LANG", "C"), input, arguments);
    }
}
