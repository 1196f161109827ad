package etude.console;

import static org.assertj.core.api.Assertions.assertThat;

import etude.console.input.Device;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.storage.Transcript;
import etude.text.Language;
import etude.text.Message;
import etude.view.DisplayStyle;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A console given whole entries, with everything behind the device real. */
public record Sitting(Transcript transcript) {
    public static Sitting of(Path home, Language language, List<String> entries) {
        return of(home, new DisplayStyle(80, false, false, language), entries, line -> {});
    }

    /** {@code screen} gets all that is shown, colours included. */
    public static Sitting of(Path home, DisplayStyle style, List<String> entries, Consumer<String> screen) {
        Iterator<String> remaining = entries.iterator();
        Device device = new Device() {
            @Override
            public Optional<String> read(String prompt, Expecting expecting) {
                Optional<String> entry = remaining.hasNext() ? Optional.of(remaining.next()) : Optional.empty();
                entry.ifPresent(typed -> screen.accept(prompt + " " + typed));
                return entry;
            }

            @Override
            public Optional<String> edit(String text, int line, Consumer<Message> tell) {
                return read(EDITED, Expecting.ANYTHING)
                        .map(edit -> edit.replace("$TEXT", text).replace("$LINE", "" + line));
            }

            @Override
            public void write(String line) {
                screen.accept(line);
            }

            @Override
            public int width() {
                return style.width();
            }
        };
        try (Console console = new Console(
                device, new Course(new LessonFiles.Bundled()), new ProgressStore(new HomeFolder(home)), style, 1)) {
            Sitting sitting = new Sitting(console.run());
            assertThat(sitting.all()).doesNotContain("fault in Étude", "сбой в самой", "REPL.", "$JShell");
            return sitting;
        }
    }

    public static Sitting of(Path home, String... entries) {
        return of(home, Language.EN, List.of(entries));
    }

    /** What the first such entry led to, on one line. */
    public String after(String typed) {
        return replies(typed).get(0);
    }

    public List<String> replies(String typed) {
        return transcript.exchanges().stream()
                .skip(1)
                .filter(exchange -> exchange.typed().equals(typed))
                .map(Sitting::text)
                .toList();
    }

    public String all() {
        return transcript.exchanges().stream().map(Sitting::text).collect(Collectors.joining(" "));
    }

    private static String text(Transcript.Exchange exchange) {
        return exchange.shown().stream()
                .map(Transcript.Shown::text)
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }
}
