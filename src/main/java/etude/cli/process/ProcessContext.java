package etude.cli.process;

import etude.text.CodePageWriter;
import etude.text.DecodingReader;
import etude.text.Language;
import etude.text.PlainMarks;
import etude.text.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;

/**
 * The process around a command.
 *
 * @param isSystem whether the streams are the process's own, and so may be a terminal
 * @param codePages by stream; one that is absent is UTF-8
 */
public record ProcessContext(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        PrintWriter json,
        Map<String, String> environment,
        boolean isSystem,
        Map<SystemStream, Charset> codePages) {
    private static final int USUAL_WIDTH = 80;

    public static ProcessContext system() {
        Map<SystemStream, Charset> codePages = new EnumMap<>(SystemStream.class);
        for (SystemStream stream : SystemStream.values()) {
            String name = stream == SystemStream.Input ? "stdin" : stream == SystemStream.Output ? "stdout" : "stderr";
            Optional<Charset> codePage = Platform.current()
                    .codePage(name, System.getProperties(), () -> SystemTerminal.isWindowsConsole(stream));
            if (codePage.isPresent()) {
                codePages.put(stream, codePage.get());
            }
        }
        return of(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                true,
                codePages);
    }

    public static ProcessContext of(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Map<String, String> environment,
            boolean isSystem,
            Map<SystemStream, Charset> codePages) {
        Charset output = codePages.get(SystemStream.Output);
        return new ProcessContext(
                in,
                writer(out, output, true),
                writer(err, codePages.get(SystemStream.Error), true),
                writer(out, output, false),
                environment,
                isSystem,
                codePages);
    }

    /** JSON is not respelled, since a plain quotation mark would end its string. */
    private static PrintWriter writer(OutputStream stream, @Nullable Charset codePage, boolean respelled) {
        return new PrintWriter(
                codePage == null
                        ? new OutputStreamWriter(stream, StandardCharsets.UTF_8)
                        : new CodePageWriter(
                                new OutputStreamWriter(stream, codePage),
                                codePage,
                                respelled ? PlainMarks::of : text -> text));
    }

    public Charset outputCharset() {
        return codePages.getOrDefault(SystemStream.Output, StandardCharsets.UTF_8);
    }

    /** Standard input as lines of text: a console's in its code page, and anything else as files are read. */
    public Reader typedText() {
        Charset codePage = codePages.get(SystemStream.Input);
        return codePage == null ? new DecodingReader(in) : new InputStreamReader(in, codePage);
    }

    /** In the C locale the JVM garbles arguments that are not ASCII; Linux still has their bytes. */
    public static List<String> repaired(String[] arguments) {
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

    public String setting(String name) {
        return environment.getOrDefault(name, "");
    }

    /** From the environment, which counts even where the locale that it names is not installed. */
    public Language localLanguage() {
        String locale = System.getProperty("etude.locale", "");
        for (String name : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
            locale = locale.isEmpty() ? setting(name) : locale;
        }
        return (locale.isEmpty() ? Locale.getDefault().getLanguage() : locale).startsWith("ru")
                ? Language.RU
                : Language.EN;
    }

    public boolean isTerminal(SystemStream stream) {
        return isSystem && SystemTerminal.isTerminal(stream);
    }

    /** Whether the output is a terminal that shows colours, once it has been told to. */
    public boolean enableColor() {
        return isTerminal(SystemStream.Output) && SystemTerminal.switchEscapesOn();
    }

    /** The name of JLine's way to the terminal that works here. */
    public String terminalProvider() {
        return SystemTerminal.PROVIDER.map(TerminalProvider::name).orElse("exec");
    }

    public int width() {
        if (setting("COLUMNS").matches("[0-9]{1,4}")) {
            return Integer.parseInt(setting("COLUMNS"));
        }
        int columns = isTerminal(SystemStream.Output)
                ? SystemTerminal.PROVIDER.orElseThrow().systemStreamWidth(SystemStream.Output)
                : 0;
        return columns > 0 ? columns : USUAL_WIDTH;
    }
}
