package etude.cli;

import etude.console.Console;
import etude.console.Device;
import etude.console.input.StreamDevice;
import etude.console.input.TerminalDevice;
import etude.lesson.Course;
import etude.notebook.Home;
import etude.notebook.Store;
import etude.view.Look;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.logging.LogManager;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;

/** {@code etude} alone: opens the console on the best device that there is. */
final class ConsoleCommand {
    private ConsoleCommand() {}

    static int run(Call call) {
        Host host = call.host();
        Home home = Home.locate(host.environment());
        Store store = new Store(home);
        Course course = call.options().course();
        Look look = call.options()
                .look(
                        host,
                        call.options().language().or(store.progress()::language).orElse(call.language()));
        try (CleanUp cleanUp = new CleanUp()) {
            Device device = cleanUp.later(open(host, home, look, cleanUp), Device::close);
            cleanUp.later(new Console(device, course, store, look, new Random().nextInt(1_000_000)), Console::close)
                    .run();
        }
        return Call.FINE;
    }

    private static Device open(Host host, Home home, Look look, CleanUp cleanUp) {
        boolean typed = host.isTerminal(SystemStream.Input) && host.isTerminal(SystemStream.Output);
        if (typed && !look.plain() && !host.setting("TERM").startsWith("dumb")) {
            // JLine logs its troubles, such as a history file that cannot be written, over the lesson.
            LogManager.getLogManager().reset();
            cleanUp.later(new LineSettings(), LineSettings::restore);
            try {
                Terminal terminal = TerminalBuilder.builder()
                        .system(true)
                        .providers("jni,exec")
                        .dumb(false)
                        .encoding(StandardCharsets.UTF_8)
                        .stdinEncoding(StandardCharsets.UTF_8)
                        .stdoutEncoding(StandardCharsets.UTF_8)
                        .build();
                if (!terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                    return new TerminalDevice(terminal, home.history(), look.color(), host.environment());
                }
                terminal.close();
            } catch (IOException | IllegalStateException noTerminal) {
                // Plain lines work anywhere.
            }
        }
        return new StreamDevice(host.in(), host.out(), typed, look.width(), host.environment());
    }
}
