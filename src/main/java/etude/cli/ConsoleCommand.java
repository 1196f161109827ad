package etude.cli;

import etude.cli.process.CleanUp;
import etude.cli.process.ProcessContext;
import etude.cli.process.SavedTerminalSettings;
import etude.console.Console;
import etude.console.input.Device;
import etude.console.input.StreamDevice;
import etude.console.input.TerminalDevice;
import etude.lesson.Course;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.text.Language;
import etude.text.Platform;
import etude.view.DisplayStyle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.logging.LogManager;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.InfoCmp;

/** {@code etude} alone: opens the console on the best device that there is. */
final class ConsoleCommand {
    private ConsoleCommand() {}

    static int run(Invocation call) {
        ProcessContext host = call.host();
        HomeFolder home = HomeFolder.locate(host.environment());
        ProgressStore store = new ProgressStore(home);
        Course course = call.options().course();
        Language language =
                call.options().language().or(store.progress()::language).orElse(call.language());
        // Read while the terminal is opened, which takes as long. A teacher's lessons, which may be broken, are read
        // already.
        String first = course.idOrFirst(store.progress().lesson());
        new Thread(() -> course.lesson(first, language), "lesson").start();
        DisplayStyle style = call.options().style(host, language);
        try (CleanUp cleanUp = new CleanUp()) {
            Device device = cleanUp.later(open(call, home, style, cleanUp), Device::close);
            // JLine writes to a Windows console in UTF-16, so the code page does not bind it.
            DisplayStyle shown = device instanceof TerminalDevice
                    ? new DisplayStyle(style.width(), call.options().isColored(host), false, style.language())
                    : style;
            cleanUp.later(
                            new Console(
                                    device,
                                    course,
                                    store,
                                    shown,
                                    new Random().nextInt(1_000_000),
                                    call.options().forFolders()),
                            Console::close)
                    .run();
        }
        return Invocation.FINE;
    }

    /** With no provider named, JLine would load them all, and one of them starts a process as it loads. */
    static TerminalBuilder builder(ProcessContext host) {
        return TerminalBuilder.builder()
                .provider(host.terminalProvider())
                // Otherwise Windows sends Ctrl-C to all that share the console, and cmd.exe asks to end etude.cmd.
                // Without native signals JLine reads it as a key, and raises the signal for us alone.
                .nativeSignals(
                        Platform.current().isPosix() || host.terminalProvider().equals("exec"))
                .encoding(StandardCharsets.UTF_8)
                .stdinEncoding(StandardCharsets.UTF_8)
                .stdoutEncoding(StandardCharsets.UTF_8);
    }

    /** JLine would start infocmp, and parse its answer, even for a terminal that it knows. */
    static void useBundledCapabilities(String type) {
        String known = InfoCmp.getDefaultInfoCmp(type.replace("tmux", "screen"));
        if (known != null) {
            InfoCmp.setLoadedInfoCmp(type, known);
        }
    }

    static Device open(Invocation call, HomeFolder home, DisplayStyle style, CleanUp cleanUp) {
        ProcessContext host = call.host();
        boolean typed = host.isTerminal(SystemStream.Input) && host.isTerminal(SystemStream.Output);
        if (typed
                && !call.options().has("--plain")
                && (!style.plain() || !Platform.current().isPosix())
                && !host.setting("TERM").startsWith("dumb")) {
            // JLine logs its troubles, such as a history file that cannot be written, over the lesson.
            LogManager.getLogManager().reset();
            cleanUp.later(new SavedTerminalSettings(), SavedTerminalSettings::restore);
            try {
                useBundledCapabilities(host.setting("TERM"));
                Terminal terminal = builder(host).system(true).dumb(false).build();
                if (!terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                    return new TerminalDevice(
                            terminal, home.history(), call.options().isColored(host), host.environment());
                }
                terminal.close();
            } catch (IOException | IllegalStateException noTerminal) {
                // Plain lines work anywhere.
            }
        }
        return new StreamDevice(host.typedText(), host.out(), typed, style.width(), host.environment());
    }
}
