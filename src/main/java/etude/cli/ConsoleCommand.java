package etude.cli;

import etude.console.Console;
import etude.console.Device;
import etude.console.input.StreamDevice;
import etude.console.input.TerminalDevice;
import etude.lesson.Course;
import etude.notebook.Home;
import etude.notebook.Store;
import etude.text.Platform;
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
            Device device = cleanUp.later(open(call, home, look, cleanUp), Device::close);
            // JLine writes to a Windows console in UTF-16, so the code page does not bind it.
            Look shown = device instanceof TerminalDevice
                    ? new Look(look.width(), call.options().isColored(host), false, look.language())
                    : look;
            cleanUp.later(new Console(device, course, store, shown, new Random().nextInt(1_000_000)), Console::close)
                    .run();
        }
        return Call.FINE;
    }

    private static Device open(Call call, Home home, Look look, CleanUp cleanUp) {
        Host host = call.host();
        boolean typed = host.isTerminal(SystemStream.Input) && host.isTerminal(SystemStream.Output);
        if (typed
                && !call.options().has("--plain")
                && (!look.plain() || !Platform.current().isPosix())
                && !host.setting("TERM").startsWith("dumb")) {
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
                    return new TerminalDevice(
                            terminal, home.history(), call.options().isColored(host), host.environment());
                }
                terminal.close();
            } catch (IOException | IllegalStateException noTerminal) {
                // Plain lines work anywhere.
            }
        }
        return new StreamDevice(host.typedText(), host.out(), typed, look.width(), host.environment());
    }
}
