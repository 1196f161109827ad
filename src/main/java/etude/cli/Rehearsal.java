package etude.cli;

import etude.console.Console;
import etude.console.Device;
import etude.console.input.TerminalDevice;
import etude.lesson.Course;
import etude.lesson.Shelf;
import etude.notebook.Home;
import etude.notebook.Store;
import etude.problem.Problems;
import etude.text.Language;
import etude.view.Look;
import etude.worker.Scratch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;

/** A short sitting that nobody sees. The launcher runs it once, to learn which classes belong in its archive. */
final class Rehearsal {
    private static final String KEYS =
            "/lesson hockey\r/show\r/step\r/at 4\rint x = n + 1\r/data sample 1\r/lesson hypercheckers\r/step\r"
                    + "cards\r/hint\rimport java.io.*; class Main { public static void main(String[] a) { System.out.println(a.length); } }\r"
                    + "/check\r/why\r/exit\r";

    private Rehearsal() {}

    static void run() throws IOException {
        Path folder = Files.createTempDirectory("etude-rehearsal-");
        Map<String, String> environment = Map.of("ETUDE_HOME", folder.toString());
        Home home = Home.locate(environment);
        try (PipedOutputStream keyboard = new PipedOutputStream()) {
            Terminal terminal = new ExternalTerminal(
                    "rehearsal",
                    "xterm",
                    new PipedInputStream(keyboard, KEYS.length()),
                    OutputStream.nullOutputStream(),
                    StandardCharsets.UTF_8);
            try (Device device = new TerminalDevice(terminal, home.history(), true, environment);
                    Console console = new Console(
                            device,
                            new Course(new Shelf.Bundled()),
                            new Store(home),
                            new Look(80, true, false, Language.EN),
                            0)) {
                keyboard.write(KEYS.getBytes(StandardCharsets.UTF_8));
                keyboard.flush();
                console.run();
            }
            for (String call : List.of("", "solve hockey", "trace hockey --lang en", "check hockey - --json")) {
                OutputStream nowhere = OutputStream.nullOutputStream();
                byte[] input = (call.isEmpty()
                                ? "/exit"
                                : Problems.named("hockey").samples().get(0))
                        .getBytes(StandardCharsets.UTF_8);
                new Cli(Host.of(new ByteArrayInputStream(input), nowhere, nowhere, environment, true, Map.of()))
                        .run(call.isEmpty() ? List.of() : List.of(call.split(" ")));
            }
        } finally {
            Scratch.remove(folder.toFile());
        }
    }
}
