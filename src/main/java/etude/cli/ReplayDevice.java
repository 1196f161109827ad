package etude.cli;

import etude.console.Console;
import etude.console.input.Device;
import etude.lesson.Course;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.storage.Transcript;
import etude.text.Message;
import etude.view.DisplayStyle;
import etude.worker.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/** Types a transcript's entries into a new console with empty progress. */
final class ReplayDevice implements Device {
    private final Deque<Transcript.Exchange> remaining;
    private int width;

    private ReplayDevice(Transcript transcript) {
        remaining = new ArrayDeque<>(transcript.exchanges());
        width = remaining.remove().width();
    }

    /** What the console shows today for the same entries. */
    static Transcript replay(Transcript recorded, Course course) throws IOException {
        Path home = Files.createTempDirectory("etude-replay-");
        DisplayStyle style = new DisplayStyle(0, false, recorded.plain(), recorded.language());
        try (Console console = new Console(
                new ReplayDevice(recorded), course, new ProgressStore(new HomeFolder(home)), style, recorded.seed())) {
            return console.run();
        } finally {
            ScratchFolder.remove(home.toFile());
        }
    }

    @Override
    public Optional<String> read(String prompt, Expecting expecting) {
        Optional<Transcript.Exchange> next = Optional.ofNullable(remaining.poll());
        next.ifPresent(exchange -> width = exchange.width());
        return next.map(Transcript.Exchange::typed);
    }

    @Override
    public Optional<String> edit(String text, int line, Consumer<Message> tell) {
        boolean wasEdited = !remaining.isEmpty() && remaining.element().prompt().equals(EDITED);
        return wasEdited ? read(EDITED, Expecting.ANYTHING) : Optional.empty();
    }

    @Override
    public void write(String line) {}

    @Override
    public int width() {
        return width;
    }

    /** The file was there if the transcript goes on with the answer to that question. */
    @Override
    public boolean isTaken(Path file) {
        return !remaining.isEmpty() && remaining.element().prompt().equals(YES_OR_NO);
    }

    /** A replay leaves the disk alone. */
    @Override
    public void save(Path file, String text) {}
}
