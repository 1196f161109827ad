package etude.cli.process;

import etude.text.Platform;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jline.nativ.Kernel32;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.OSUtils;

/** JLine's way to this process's terminal. */
final class SystemTerminal {
    private static final int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4;

    /** JLine's native library cannot load from a temporary folder that forbids it, and then stty does the job. */
    static final Optional<TerminalProvider> PROVIDER =
            load("jni").filter(jni -> !isHiddenBehindPipes(jni)).or(() -> load("exec"));

    private SystemTerminal() {}

    private static Optional<TerminalProvider> load(String name) {
        try {
            return Optional.of(TerminalProvider.load(name));
        } catch (IOException | LinkageError | RuntimeException unavailable) {
            return Optional.empty();
        }
    }

    /** Git Bash with no pseudo-console gives a Windows program pipes, and only its own tools know them for a terminal. */
    private static boolean isHiddenBehindPipes(TerminalProvider jni) {
        return (OSUtils.IS_MSYSTEM || OSUtils.IS_CYGWIN)
                && Stream.of(SystemStream.values()).noneMatch(jni::isSystemStream);
    }

    static boolean isTerminal(SystemStream stream) {
        return PROVIDER.filter(provider -> provider.isSystemStream(stream)).isPresent();
    }

    /** Such a console has a code page of its own, and a mode. */
    static boolean isWindowsConsole(SystemStream stream) {
        return !Platform.current().isPosix()
                && PROVIDER.filter(provider -> provider.name().equals("jni")).isPresent()
                && isTerminal(stream);
    }

    /** Tells whether the output obeys escape codes. A classic Windows console prints them, until it is switched over. */
    static boolean switchEscapesOn() {
        if (!isWindowsConsole(SystemStream.Output)) {
            return true;
        }
        long console = Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE);
        int[] mode = new int[1];
        return Kernel32.GetConsoleMode(console, mode) != 0
                && Kernel32.SetConsoleMode(console, mode[0] | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
    }
}
