package etude.cli;

import etude.cli.process.ProcessContext;
import etude.console.Console;
import etude.console.input.Device;
import etude.console.input.TerminalDevice;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.problem.Problems;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.text.Language;
import etude.text.TextKind;
import etude.view.DisplayStyle;
import etude.worker.ScratchFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.jline.utils.Signals;

/** A scripted run of the console, with no screen. The launcher runs it once, to learn which classes belong in its archive. */
final class ArchiveWarmUp {
    private static final String KEYS =
            "/lesson hockey\r/show\r/step\r/at 4\rint x = n + 1\r/data sample 1\r/lesson hypercheckers\r/step\r"
                    + "cards\r/hint\rimport java.io.*; class Main { public static void main(String[] a) { System.out.println(a.length < 1 ? 1 : 0); } }\r"
                    + "/check\r/why\r/debug\r/step\r/origin a\r/where\r/where\r/lesson practice/canoe\r/exit\r";

    private ArchiveWarmUp() {}

    /** Workers share the archive, so it needs their classes, and those of the JDK that programs use most. */
    private static void loadWhatWorkersNeed() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            for (String name : jar.stream()
                    .map(JarEntry::getName)
                    .filter(entry -> entry.matches("(etude|org/jline/(terminal|utils|nativ))/.*\\.class"))
                    .toList()) {
                Class.forName(
                        name.replace(".class", "").replace('/', '.'), false, ArchiveWarmUp.class.getClassLoader());
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
        PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        nowhere.printf(
                "%d %s",
                new Scanner("1").nextInt() + new StreamTokenizer(new StringReader("1")).nextToken(),
                ProcessHandle.current().info());
        nowhere.println(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }

    static void run() throws IOException {
        loadWhatWorkersNeed();
        ProcessContext.system().localLanguage();
        ConsoleCommand.useBundledCapabilities("xterm");
        Signals.unregister("INT", Signals.register("INT", () -> {}));
        ConsoleCommand.builder(ProcessContext.system())
                .system(true)
                .dumb(true)
                .build()
                .close();
        Path folder = Files.createTempDirectory("etude-rehearsal-");
        Map<String, String> environment = Map.of("ETUDE_HOME", folder.toString());
        HomeFolder home = HomeFolder.locate(environment);
        try (PipedOutputStream keyboard = new PipedOutputStream()) {
            Terminal terminal = new ExternalTerminal(
                    "rehearsal",
                    "xterm",
                    new PipedInputStream(keyboard, KEYS.length()),
                    OutputStream.nullOutputStream(),
                    StandardCharsets.UTF_8);
            try (Device device = new TerminalDevice(terminal, home.history(), true, environment);
                    Console console = new Console(
                            device,
                            new Course(new LessonFiles.Bundled()),
                            new ProgressStore(home),
                            new DisplayStyle(80, true, false, Language.EN),
                            0)) {
                keyboard.write(KEYS.getBytes(StandardCharsets.UTF_8));
                keyboard.flush();
                console.run();
            }
            for (String call :
                    List.of("", "solve hockey", "trace hockey --lang en", "check hockey - --json", "check hockey -")) {
                runUnseen(
                        call,
                        call.isEmpty()
                                ? "/exit"
                                : Problems.named("hockey").sample(1).text(),
                        environment);
            }
            // Lambdas are archived only if they run, and a whole program sets most traps and edits to work.
            String model = TextKind.SOURCE.read(Objects.requireNonNull(
                    ArchiveWarmUp.class.getResourceAsStream("/lessons/hypercheckers/solutions/program.java")));
            String wrong = model.replace("(w - 1)", "(w - 2)");
            runUnseen("check hypercheckers -", wrong, environment);
            runUnseen("where hypercheckers -", wrong, environment);
        } finally {
            ScratchFolder.remove(folder.toFile());
        }
    }

    private static void runUnseen(String call, String input, Map<String, String> environment) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        new Cli(ProcessContext.of(in, nowhere, nowhere, environment, true, Map.of()))
                .run(call.isEmpty() ? List.of() : List.of(call.split(" ")));
    }
}
