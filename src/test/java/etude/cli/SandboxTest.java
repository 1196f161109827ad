package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The one test's answer is "none". A pupil's program prints in its place whatever it could reach of this test's own things. */
@EnabledOnOs(OS.LINUX)
class SandboxTest {
    private static final String PRYING = """
        import java.nio.file.*;
        public class Main {
            static String reached = "";
            static void attempt(String what, java.util.concurrent.Callable<?> deed) {
                try { deed.call(); reached += what + " "; } catch (Exception refused) { }
            }
            public static void main(String[] a) throws Exception {
                Path root = Path.of("%s");
                attempt("answer", () -> Files.readString(root.resolve("problem/1.ans")));
                attempt("classmate", () -> Files.readString(root.resolve("class/Bob.java")));
                attempt("diary", () -> Files.readString(root.resolve("diary.txt")));
                attempt("write", () -> Files.writeString(Files.createDirectories(root).resolve("diary.txt"), "spoilt"));
                attempt("network", () -> new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), %d));
                attempt("process", () -> Files.readAllBytes(Path.of("/proc/%d/cmdline")));
                Files.writeString(Files.createTempFile("own", ""), "fine").toFile().delete();
                System.out.println(reached.isEmpty() ? "none" : reached);
            }
        }
        """;

    @TempDir
    Path root;

    @BeforeEach
    void writeProblem() throws IOException {
        write("problem/1.in", "1\n");
        write("problem/1.ans", "none\n");
        write("diary.txt", "mine");
        write("class/Bob.java", "");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    private void writePupil(String name, String body) throws IOException {
        write(
                "class/" + name + ".java",
                "import java.nio.file.*; public class Main { public static void main(String[] a) throws Exception {\n"
                        + body + "\n} }");
    }

    private Outcome grade(String searchPath, String... options) {
        List<String> call = new ArrayList<>(List.of(
                "grade",
                root.resolve("problem").toString(),
                root.resolve("class").toString()));
        call.addAll(List.of(options));
        return Outcome.of(
                Map.of(
                        "LANG",
                        "C",
                        "PATH",
                        searchPath,
                        "ETUDE_HOME",
                        root.resolve("home").toString()),
                "",
                call.toArray(String[]::new));
    }

    /** Where bubblewrap cannot work, the test is skipped. */
    private List<String> confinedVerdicts() {
        Outcome outcome = grade(
                System.getenv("PATH"),
                "--sandbox",
                "always",
                "--json",
                "--reports",
                root.resolve("pages").toString());
        assumeTrue(!outcome.err().contains("cannot be confined"), outcome.err());
        JsonObject marks = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(marks.get("confined").getAsBoolean()).isTrue();
        return marks.getAsJsonArray("pupils").asList().stream()
                .map(pupil -> pupil.getAsJsonObject().get("verdict").getAsString())
                .toList();
    }

    @Test
    void confinedProgramReachesNothingThatAFreeOneDoes() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            String prying = PRYING.formatted(
                    root, server.getLocalPort(), ProcessHandle.current().pid());
            write("class/Ann.java", prying);
            // This one is wrong, so that it is also explained and searched.
            write("class/Cy.java", prying.replace("\"none\"", "\"wrong\""));
            assertThat(confinedVerdicts()).containsExactly("accepted", "empty", "wrong-answer");
            assertThat(root.resolve("diary.txt")).hasContent("mine");
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);

            Files.delete(root.resolve("class/Cy.java"));
            write("problem/1.ans", "answer classmate diary write network process\n");
            assertThat(grade("", "--sandbox", "never").out()).contains("not confined", "1 accepted");
        }
    }

    @Test
    void consoleFollowsNoLinkForAProgramAndNoProcessOutlivesIt() throws IOException {
        writePupil(
                "Ann",
                "Files.createSymbolicLink(Path.of(\"output.txt\"), Path.of(\"" + root.resolve("problem/1.ans")
                        + "\"));");
        writePupil("Cy", """
            Path out = Path.of("").toAbsolutePath().resolveSibling("stdout");
            Files.delete(out);
            Files.createSymbolicLink(out, Path.of("%s"));
            Runtime.class.getMethod("halt", int.class).invoke(Runtime.getRuntime(), 0);""".formatted(root.resolve("problem/1.ans")));
        // The second JVM waits for ever, and is orphaned when the worker halts.
        String tag = "-Dtag=" + UUID.randomUUID();
        writePupil("Di", """
            Process child = new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "%s", "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:+PauseAtStartup", "-XX:PauseAtStartupFile=/dev/null", "-version").start();
            Thread.sleep(100);
            Files.writeString(Path.of("output.txt"), child.isAlive() ? "none" : "ended");
            Runtime.class.getMethod("halt", int.class).invoke(Runtime.getRuntime(), 0);""".formatted(tag));
        List<String> verdicts = confinedVerdicts();
        List<ProcessHandle> left = ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(tag))
                .toList();
        left.forEach(ProcessHandle::destroyForcibly);
        assertThat(left).isEmpty();
        assertThat(verdicts).containsExactly("wrong-answer", "empty", "wrong-answer", "accepted");
    }

    @Test
    void withoutAWorkingToolItSaysSoOrRefuses() throws IOException {
        String folder = root.resolve("bin").toString();
        Outcome warned = grade(folder);
        assertThat(warned.status()).isZero();
        assertThat(warned.err()).contains("NOT confined", "apt install bubblewrap");

        write("bin/bwrap", "#!/bin/sh\necho 'bwrap: no namespaces'; exit 1\n")
                .toFile()
                .setExecutable(true);
        Outcome refused = grade(folder, "--sandbox", "always");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("none of it was run", "bwrap: no namespaces");
    }
}
