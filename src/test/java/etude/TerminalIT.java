package etude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar in tmux, with real signals and a real line discipline. */
@DisabledOnOs(OS.WINDOWS)
class TerminalIT {
    private static final int PATIENCE_MILLIS = 60_000;
    private static final int POLL_MILLIS = 200;

    @TempDir
    Path folder;

    private String tmux(String command) {
        return ShellScript.run(folder, "tmux -u -f /dev/null -S socket " + command)
                .out();
    }

    @BeforeEach
    void needsTmux() {
        assumeTrue(ShellScript.run(folder, "tmux -V").status() == 0);
    }

    @AfterEach
    void closeWindow() {
        ShellScript.run(folder, "tmux -S socket kill-server");
    }

    private ProcessHandle start(String settings, String flags) throws Exception {
        Files.createDirectories(folder.resolve("tmp"));
        Files.writeString(folder.resolve("start"), """
                trap : INT
                stty -g > before
                %s sh -c 'echo $$ > pid; exec "$JAVA" $CONSOLE_FLAGS -Djava.io.tmpdir="$PWD/tmp" -jar "$JAR" %s'
                status=$?
                stty -g > after
                echo "left with $status"
                exec cat
                """.formatted(settings, flags));
        tmux("new-session -d -x 80 -y 60 'sh start'");
        await("]>");
        return ProcessHandle.of(
                        Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
                .orElseThrow();
    }

    private void paste(String text, String flags) throws IOException {
        Files.writeString(folder.resolve("clipboard"), text);
        tmux("load-buffer clipboard \\; paste-buffer " + flags);
    }

    private void enter(String line, String reply) throws Exception {
        paste(line + "\n", "");
        await(reply);
    }

    private String await(String text) throws InterruptedException {
        eventually(() -> screen().contains(text));
        return screen();
    }

    private String screen() {
        return tmux("capture-pane -p -J -S -");
    }

    private void eventually(BooleanSupplier condition) throws InterruptedException {
        for (int waited = 0; !condition.getAsBoolean(); waited += POLL_MILLIS) {
            assertThat(waited).as(this::screen).isLessThan(PATIENCE_MILLIS);
            Thread.sleep(POLL_MILLIS);
        }
    }

    private void assertRestored() throws Exception {
        assertThat(await("left with")).doesNotContain("WARNING", "Exception");
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
    }

    @Test
    void ctrlCStopsOnlyWhatIsRunning() throws Exception {
        start("", "");
        paste("int f(int x) {\r\n\tif (x > 0) return 1;\r\n\r\n\telse return \"\\\\!!ё\".length();\r\n}", "-p -r");
        tmux("send-keys Enter");
        await("f(int) is declared");
        paste("/goto ", "");
        tmux("send-keys Tab");
        await("stepping");
        tmux("send-keys C-c");
        eventually(() -> screen().strip().endsWith("[2]>"));
        enter("while (true) {}", "Ctrl-C stops it");
        tmux("send-keys C-c");
        await("Stopped in cell 2");
        enter("void main() { while (true) {} }\n/check", "Checking the program");
        tmux("send-keys C-c");
        await("Cancelled.");
        enter("f(0) * 1111", "4444");
        tmux("send-keys C-d");

        assertRestored();
        assertThat(screen()).contains("left with 0");
        assertThat(new ProgressStore(new HomeFolder(folder.resolve("home")))
                        .progress()
                        .cells()
                        .get(0)
                        .text())
                .isEqualTo("int f(int x) {\n\tif (x > 0) return 1;\n\n\telse return \"\\\\!!ё\".length();\n}");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void killedConsoleTakesItsWorkersAndKeepsItsCells(boolean forcibly) throws Exception {
        ProcessHandle console = start("", "");
        enter("void main() {}\n/run", "Wrong answer");
        enter("int kept() { return 1; } while (true) {}", "Ctrl-C stops it");
        List<ProcessHandle> workers = console.descendants().toList();
        assertThat(forcibly ? console.destroyForcibly() : console.destroy()).isTrue();

        assertThat(workers).isNotEmpty();
        // A dead process that nobody has reaped has no command.
        eventually(() ->
                workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
        eventually(() -> Stream.of(folder.resolve("tmp").toFile().list()).noneMatch(name -> name.startsWith("etude")));
        assertThat(new ProgressStore(new HomeFolder(folder.resolve("home")))
                        .progress()
                        .cells())
                .hasSize(2);
        if (!forcibly) {
            assertRestored();
        }
    }

    /** Under a shell with job control, which puts the terminal into its own mode for the length of each pause. */
    @Test
    void pauseAndResizeChangeNothing() throws Exception {
        Path file =
                Files.writeString(folder.resolve("s.java"), "long scoresFor(int count, int w, int t) { return x; }");
        tmux("new-session -d -x 80 -y 60 'PS1=shell: bash --norc'");
        enter("\"$JAVA\" $CONSOLE_FLAGS -jar \"$JAR\"", "[1]>");
        paste("int unfinished() {\nint aNameThatIsLongEnough = 1 + 2 + 3 + 4 + 5 + 6;\nreturn 777", "-p");
        await("777");
        for (int columns : List.of(40, 100)) {
            tmux("resize-window -x %d \\; send-keys %d".formatted(columns, columns));
            assertThat(await(columns == 40 ? "77740" : "77740100"))
                    .containsOnlyOnce("unfinished()")
                    .containsOnlyOnce("aNameThat");
        }
        pauseAndResume(1);
        eventually(() -> screen().split("unfinished", -1).length == 3);
        tmux("send-keys C-c");
        eventually(() -> screen().strip().endsWith("[1]>"));
        enter("/watch s.java", "Watching s.java");
        pauseAndResume(2);
        Files.writeString(file, Files.readString(Path.of("lessons/hypercheckers/solutions/scoresFor.java")));
        await("Accepted");
        tmux("send-keys Space");
        enter("6 * 707", "4242");
    }

    private void pauseAndResume(int count) throws Exception {
        tmux("send-keys C-z");
        eventually(() -> screen().split("Stopped", -1).length > count);
        tmux("send-keys fg Enter");
    }

    @Test
    void arrowKeysRedrawInPlace() throws Exception {
        start("", "");
        enter("void main() { int x = 40;\nx += 2;\n}\n/debug", "step 1 of 3");
        tmux("send-keys Right");
        assertThat(await("x = 42*")).containsOnlyOnce("Your program");
        tmux("send-keys Left");
        await("x = 40*");
        tmux("resize-window -x 60 -y 12");
        enter("/step", "x = 42*");
        for (int i = 1; i <= 4; i++) {
            enter("x * 100 + " + i, "420" + i);
            assertThat(screen()).contains("▶ 2");
        }
        tmux("resize-window -x 80 -y 24 \\; send-keys q");
        await("You have left");
        enter("/step", "frame 1 of");
        tmux("send-keys Right");
        assertThat(await("frame 2 of")).containsOnlyOnce("The model ·");
    }

    @Test
    void editorGetsTheKeyboardAndWatchChecksEachSave() throws Exception {
        Files.writeString(folder.resolve("editor"), "echo editing; read line; echo \"$line\" > \"$1\"");
        start("VISUAL='sh editor'", "");
        enter("/edit", "editing");
        enter("111 * 111", "12321");
        Path file =
                Files.writeString(folder.resolve("s.java"), "long scoresFor(int count, int w, int t) { return x; }");
        enter("/watch s.java", "Watching s.java");
        Files.writeString(file, Files.readString(Path.of("lessons/hypercheckers/solutions/scoresFor.java")));
        await("Accepted");
        tmux("send-keys Enter");
        enter("/exit", "left with 0");

        assertThat(screen()).containsSubsequence("Compile error", "Watching", "Accepted");
        assertRestored();
    }

    @ParameterizedTest
    @CsvSource({"TERM=dumb, ''", "'', --plain"})
    void simpleTerminalGetsNoEscapeCodes(String settings, String flags) throws Exception {
        start(settings, flags);
        enter("if (n > 9) k = 1;\nelse k = 1111;\nk * 4", "4444");
        enter("while (true) System.out.print(k++ == 1111 ? \"spin\" + \"ning\\n\" : \"\");", "spinning");
        tmux("send-keys C-c");
        await("Stopped in cell 2");
        eventually(() -> screen().strip().endsWith("[3]>"));
        enter("int unfinished() {", "unfinished");
        tmux("send-keys C-c");
        eventually(() -> screen().strip().endsWith("[3]>"));
        enter("/play", "frame 8 of 8");
        tmux("send-keys C-d");

        assertRestored();
        assertThat(tmux("capture-pane -p -e -S -")).doesNotContain("\033");
    }
}
