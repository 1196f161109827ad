package etude.text;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** All that differs between operating systems. Only Linux is tested. */
public enum Platform {
    WINDOWS,
    MAC,
    UNIX;

    public static Platform current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : UNIX;
    }

    /** Whether file names are bytes, a backslash escapes a space, and a terminal has termios settings. */
    public boolean isPosix() {
        return this != WINDOWS;
    }

    /** The value that switches off a terminal's control key: {@code _POSIX_VDISABLE}. */
    public int noControlCharacter() {
        return this == MAC || System.getProperty("os.name").endsWith("BSD") ? 0xff : 0;
    }

    public File nullDevice() {
        return new File(isPosix() ? "/dev/null" : "NUL");
    }

    /** A user's command, which may have flags, run by the shell on one file. */
    public List<String> shellCommand(String command, Path file) {
        return isPosix()
                ? List.of("sh", "-c", command + " \"$1\"", "sh", file.toString())
                : List.of("cmd", "/c", "\"" + command + " \"" + file + "\"\"");
    }

    /** The folder in which applications keep a user's data. */
    public String dataFolder(Map<String, String> environment) {
        String user = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String chosen = environment.getOrDefault(this == WINDOWS ? "APPDATA" : "XDG_DATA_HOME", "");
        return switch (this) {
            case WINDOWS -> chosen.isBlank() ? user : chosen;
            case MAC -> user + "/Library/Application Support";
            case UNIX -> chosen.isBlank() ? user + "/.local/share" : chosen;
        };
    }

    /**
     * The code page of a standard stream, if it has its own: a Windows console's, or one that was set by
     * hand. Files and pipes get UTF-8, even in the C locale. {@code System.console()} cannot decide this,
     * since JDK 22 to 24 give one for redirected streams too.
     *
     * @param stream "stdin", "stdout" or "stderr"
     */
    public Optional<Charset> codePage(String stream, Properties properties, BooleanSupplier isTerminal) {
        String name =
                properties.getProperty(stream + ".encoding", properties.getProperty("sun." + stream + ".encoding"));
        boolean isConsole = this == WINDOWS && isTerminal.getAsBoolean();
        if (name == null && isConsole && stream.equals("stdin")) {
            // Before JDK 25 the input's code page has no property, and is nearly always the output's.
            return codePage("stdout", properties, () -> true);
        }
        if (name == null || (!isConsole && name.equalsIgnoreCase(properties.getProperty("native.encoding")))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(name)).filter(charset -> !charset.equals(StandardCharsets.UTF_8));
        } catch (IllegalArgumentException unknown) {
            // JDK 17 calls a UTF-8 console cp65001.
            return Optional.empty();
        }
    }
}
