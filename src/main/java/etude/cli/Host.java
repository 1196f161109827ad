package etude.cli;

import etude.text.Language;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/**
 * The process around a command.
 *
 * @param isSystem whether the streams are the process's own, and so may be a terminal
 */
record Host(InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment, boolean isSystem) {
    private static final int USUAL_WIDTH = 80;

    static Host system() {
        return new Host(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv(), true);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        // A Windows console takes its own code page. Everything else gets UTF-8, even in the C locale.
        java.io.Console console = File.separatorChar == '/' ? null : System.console();
        return new PrintWriter(new OutputStreamWriter(
                new FileOutputStream(stream), console == null ? StandardCharsets.UTF_8 : console.charset()));
    }

    /** In the C locale the JVM garbles arguments that are not ASCII; Linux still has their bytes. */
    static List<String> repaired(String[] arguments) {
        if (String.join("", arguments).indexOf('\ufffd') < 0) {
            return List.of(arguments);
        }
        try {
            List<String> all = List.of(
                    new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8).split("\0"));
            return all.subList(Math.max(0, all.size() - arguments.length), all.size());
        } catch (IOException notLinux) {
            return List.of(arguments);
        }
    }

    String setting(String name) {
        return environment.getOrDefault(name, "");
    }

    /** From the environment, which counts even where the locale that it names is not installed. */
    Language localLanguage() {
        String locale = System.getProperty("etude.locale", "");
        for (String name : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
            locale = locale.isEmpty() ? setting(name) : locale;
        }
        return (locale.isEmpty() ? Locale.getDefault().getLanguage() : locale).startsWith("ru")
                ? Language.RU
                : Language.EN;
    }

    boolean isTerminal(SystemStream stream) {
        return provider().filter(provider -> provider.isSystemStream(stream)).isPresent();
    }

    int width() {
        if (setting("COLUMNS").matches("[0-9]{1,4}")) {
            return Integer.parseInt(setting("COLUMNS"));
        }
        int columns =
                isTerminal(SystemStream.Output) ? provider().orElseThrow().systemStreamWidth(SystemStream.Output) : 0;
        return columns > 0 ? columns : USUAL_WIDTH;
    }

    /** JLine's native library cannot load from a temporary folder that forbids it, and then stty does the job. */
    private Optional<TerminalProvider> provider() {
        for (String name : isSystem ? List.of("jni", "exec") : List.<String>of()) {
            try {
                return Optional.of(TerminalProvider.load(name));
            } catch (IOException | LinkageError | RuntimeException unavailable) {
                // Try the next.
            }
        }
        return Optional.empty();
    }
}
