package etude;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a shell script, for tests of the packaged product. */
public record ShellScript(int status, String out, String err) {
    public static final Path JAR = Path.of("target/etude.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The script goes through a file, so that its text reaches the shell as UTF-8 in any locale. */
    public static ShellScript run(Path folder, String script) {
        try {
            Path file = Files.writeString(folder.resolve(".script"), script);
            ProcessBuilder builder = new ProcessBuilder("sh", "-e", file.toString())
                    .directory(folder.toFile())
                    .redirectInput(new File("/dev/null"))
                    .redirectOutput(folder.resolve(".out").toFile())
                    .redirectError(folder.resolve(".err").toFile());
            builder.environment()
                    .keySet()
                    .removeAll(List.of("VISUAL", "EDITOR", "NO_COLOR", "COLUMNS", "TMUX", "JAVA_TOOL_OPTIONS"));
            builder.environment()
                    .putAll(Map.of(
                            "LC_ALL", "C.UTF-8",
                            "ETUDE_HOME", folder.resolve("home").toString(),
                            "JAVA_HOME", System.getProperty("java.home"),
                            "JAVA", JAVA,
                            "JAR", JAR.toString(),
                            "REPO", Path.of("").toAbsolutePath().toString()));
            int status = builder.start().onExit().join().exitValue();
            return new ShellScript(
                    status, Files.readString(folder.resolve(".out")), Files.readString(folder.resolve(".err")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
