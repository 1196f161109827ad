package etude.console.input;

import static org.assertj.core.api.Assertions.assertThat;

import etude.console.Console;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.storage.HistoryFile;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.storage.Transcript;
import etude.text.Language;
import etude.view.DisplayStyle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys go into a real JLine terminal, and entries come out. */
@Timeout(120)
class KeystrokesTest {
    private static final String PASTE =
            "int f(String s) {\n\tif (s.equals(\"a\\\\b !! \\n\")) return 1;\n\n\n\n\telse return 2;\n}\nlong c = Stream.of(1)\n\t.map(x -> x)\n\t.count();";

    @TempDir
    Path home;

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private PipedOutputStream keyboard;
    private TerminalDevice device;

    @BeforeEach
    void open() throws IOException {
        keyboard = new PipedOutputStream();
        Terminal terminal = new ExternalTerminal(
                "test", "xterm", new PipedInputStream(keyboard, 1 << 20), screen, StandardCharsets.UTF_8);
        terminal.setSize(new Size(80, 24));
        device = new TerminalDevice(terminal, new HistoryFile(home.resolve("history")), true, Map.of());
    }

    @AfterEach
    void close() {
        device.close();
    }

    private void press(String keys) throws IOException {
        keyboard.write(keys.getBytes(StandardCharsets.UTF_8));
        keyboard.flush();
    }

    private String entry() {
        return device.read("[1]>", Device.Expecting.ANYTHING).orElseThrow();
    }

    private void awaitScreen(String text) throws InterruptedException {
        while (!screen.toString(StandardCharsets.UTF_8)
                .replaceAll("\033\\[[0-9;]*m", "")
                .contains(text)) {
            Thread.sleep(20);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void pasteIsOneCellExactlyAsCopied(String lineEnd) throws IOException {
        press("\033[200~" + PASTE.replace("\n", lineEnd) + "\033[201~\r");
        assertThat(entry()).isEqualTo(PASTE);

        press((PASTE + "\n").replace("\n", lineEnd));
        assertThat(entry()).isEqualTo(PASTE);
    }

    @Test
    void thousandLinesAreOneCellAndACommandAfterThemIsNot() throws IOException {
        String code = "class Big {\n" + "\tint field; // поле\n".repeat(1000) + "}";
        press(code + "\n/check\n");

        assertThat(entry()).isEqualTo(code);
        assertThat(entry()).isEqualTo("/check");
    }

    @Test
    void historyOutlivesTheConsole() throws IOException {
        press("\033[200~" + PASTE + "\033[201~\r");
        entry();
        close();
        open();
        press("\033[A\r");

        assertThat(entry()).isEqualTo(PASTE);
    }

    @Test
    void editingInPlaceEndsAtCtrlS() throws IOException {
        press("\033[A\005 1;\023");

        assertThat(device.edit("int f() {\n  return\n}", 0, message -> {})).contains("int f() {\n  return 1;\n}");
    }

    @Test
    void editingInPlaceStartsAtTheGivenLine() throws IOException {
        press("long\023");
        assertThat(device.edit("{\n   x;\n}", 2, message -> {})).contains("{\n   longx;\n}");
    }

    @Test
    void wholeConsoleIsDrivenByKeys() throws Exception {
        try (Console console = new Console(
                device,
                new Course(new LessonFiles.Bundled()),
                new ProgressStore(new HomeFolder(home)),
                new DisplayStyle(80, true, false, Language.EN),
                1)) {
            CompletableFuture<Transcript> sitting = CompletableFuture.supplyAsync(console::run);
            press("/lesso\t\025/lesson hoc\t\r");
            awaitScreen("Croatian Hockey · 1 of");
            press("strengt\t");
            awaitScreen("> strength");
            press("[5] + 11\r");
            awaitScreen("111");
            press("while (true) {}\r");
            awaitScreen("Ctrl-C stops it");
            press("\003");
            awaitScreen("Stopped in cell 2");
            press("\004");

            assertThat(sitting.get().exchanges())
                    .extracting(Transcript.Exchange::typed)
                    .containsExactly("", "/lesson hockey", "strength[5] + 11", "while (true) {}");
        }
    }
}
