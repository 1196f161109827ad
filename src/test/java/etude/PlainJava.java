package etude;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** javac and java, as a contest judge uses them. */
public final class PlainJava {
    private PlainJava() {}

    /** Compiles the text as {@code name}.java, and returns what {@code mainClass} prints. */
    public static String run(Path folder, String name, String mainClass, String text, String input) throws IOException {
        compile(folder, name, text);
        return run(folder, mainClass, input);
    }

    public static void compile(Path folder, String name, String text) throws IOException {
        Path source = Files.writeString(Files.createDirectories(folder).resolve(name + ".java"), text);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-g",
                        "-cp",
                        folder.toString(),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(status).as("%s%n%s", errors, text).isZero();
    }

    private static String run(Path folder, String mainClass, String input) throws IOException {
        Process process = new ProcessBuilder(
                        ShellScript.JAVA,
                        "-Xshare:auto",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        folder.toString(),
                        mainClass)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("input.txt"), input).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
