package etude.console.session;

import etude.console.input.Device;
import etude.console.input.EntrySplitter;
import etude.engine.Cancellation;
import etude.figure.Tone;
import etude.problem.Instance;
import etude.problem.ModelSolver;
import etude.storage.Transcript;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.TextKind;
import etude.text.UserFiles;
import etude.view.DisplayStyle;
import etude.view.Line;
import etude.view.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The console's side of the conversation: it reads entries, shows pages, and keeps the transcript of both. */
public final class Dialogue {
    public final Device device;
    private final DisplayStyle start;
    private final long seed;
    private final List<Transcript.Exchange> exchanges = new ArrayList<>();
    private Language language;
    private int width;
    private Optional<String> unread = Optional.empty();
    private volatile Cancellation cancellation = new Cancellation();

    public Dialogue(Device device, DisplayStyle style, long seed) {
        this.device = device;
        this.start = style;
        this.seed = seed;
        language = style.language();
        record("", "");
        device.onInterrupt(() -> cancellation.request());
        device.onUnfinished(() -> render(page().note("console.unfinished")));
    }

    public DisplayStyle style() {
        return start.withWidth(width).in(language);
    }

    public void speak(Language other) {
        language = other;
    }

    /** That of the current entry. */
    public Cancellation cancellation() {
        return cancellation;
    }

    Optional<String> read(String prompt, Device.Expecting expecting) {
        while (true) {
            Optional<String> entry = device.read(prompt, expecting);
            cancellation = new Cancellation();
            boolean isData = expecting == Device.Expecting.NUMBERS
                    || entry.filter(EntrySplitter::isCommand).isPresent();
            TextKind kind = isData ? TextKind.DATA : TextKind.SOURCE;
            if (entry.filter(kind::isExceededBy).isEmpty()) {
                entry.ifPresent(typed -> record(prompt, typed));
                return entry;
            }
            // Kept out of the transcript, which a few such entries would make larger than the heap.
            device.write(render(page().say(kind.tooLarge(), Tone.BAD)));
            if (expecting != Device.Expecting.ANYTHING) {
                return Optional.of("");
            }
        }
    }

    public Optional<String> edit(String text, int line) {

        // What a device says of its editor is no part of the transcript: a replay has no editor.
        Optional<String> edited =
                device.edit(text, line, message -> device.write(render(page().say(message, Tone.FAINT))));
        cancellation = new Cancellation();
        edited.ifPresent(typed -> record(Device.EDITED, typed));
        return edited;
    }

    public boolean confirm(Message question) {
        show(page().say(question, Tone.STRONG));
        return read(Device.YES_OR_NO, Device.Expecting.LINE)
                .orElse("")
                .strip()
                .toLowerCase(Locale.ROOT)
                .matches("y|yes|д|да");
    }

    /** Writes a file that the learner named, asking before it overwrites, and tells whether it did. */
    public boolean write(Path file, String text) {
        boolean taken = device.isTaken(file);
        if (taken && !confirm(Message.of("console.overwrite", UserFiles.name(file)))) {
            say("console.unchanged");
            return false;
        }
        device.save(file, text);
        return true;
    }

    /** Reads more lines of numbers after {@code first} while one is {@code awaited}, or until a line is empty. */
    public String readNumbers(String first, Function<String, Optional<Message>> awaited) {
        StringBuilder text = new StringBuilder(first);
        while (true) {
            if (!text.isEmpty()) {
                Optional<Message> next = awaited.apply(text.toString());
                if (next.isEmpty()) {
                    break;
                }
                show(page().note("console.awaited", next.get()));
            }
            String more = read("...>", Device.Expecting.NUMBERS).orElse("");
            if (more.equals(Device.INTERRUPTED)) {
                throw new CancellationException();
            }
            if (more.isBlank() || EntrySplitter.isCommand(more)) {
                unread = Optional.of(more).filter(line -> !line.isBlank());
                break;
            }
            text.append(text.isEmpty() ? "" : "\n").append(more);
        }
        if (text.toString().isBlank()) {
            throw new CancellationException();
        }
        return text.toString();
    }

    /** Reads any text, up to an empty line. */
    public String readLines() {
        show(page().note("console.lines-how"));
        return readNumbers("", typed -> Optional.of(Message.of("console.more-lines")));
    }

    /** Reads an input that starts with {@code first}, asking for more lines while numbers are missing. */
    public Instance readInput(ModelSolver model, String first) {
        return model.read(readNumbers(first, typed -> {
            try {
                model.read(typed);
                return Optional.empty();
            } catch (BadInput e) {
                return e.awaited();
            }
        }));
    }

    /** The next entry at the main prompt; a command that cut some numbers short comes first. */
    public Optional<String> next(String prompt) {
        Optional<String> waiting = unread;
        unread = Optional.empty();
        return waiting.or(() -> read(prompt, Device.Expecting.ANYTHING));
    }

    public Page page() {
        return new Page(style());
    }

    public void say(String key, Object... arguments) {
        show(page().say(key, arguments));
    }

    public void complain(Message reason) {
        show(page().say(reason, Tone.BAD));
    }

    public void show(Page page) {
        show(page, false, device::write);
    }

    /** Shows a frame, from which {@code keys} move on. */
    public void showFrame(Page page, Map<Device.Key, String> keys) {
        show(page, false, device::writeFrame);
        device.bindKeys(keys);
    }

    /** The same, where the screen gets a form that fits this window and names its keys. A replay has neither. */
    public void showFrame(Page page, Page onScreen, Map<Device.Key, String> keys) {
        show(page, false, any -> device.writeFrame(render(onScreen)));
        device.bindKeys(keys);
    }

    /** For what depends on the machine's speed, and so is left aside in a replay. */
    public void showTiming(Page page) {
        show(page, true, device::write);
    }

    private synchronized void show(Page page, boolean timing, Consumer<String> screen) {
        if (page.lines().isEmpty()) {
            return;
        }
        screen.accept(render(page));
        String text = page.lines().stream().map(line -> line.render(false)).collect(Collectors.joining("\n"));
        List<Transcript.Shown> shown = exchanges.get(exchanges.size() - 1).shown();
        if (!shown.isEmpty() && shown.get(shown.size() - 1).timing() == timing) {
            text = shown.remove(shown.size() - 1).text() + "\n" + text;
        }
        shown.add(new Transcript.Shown(text, timing));
    }

    private String render(Page page) {
        return page.lines().stream()
                .map(line -> line.render(start.color()))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    /** Shows lines that the next ones replace, and that the transcript never has. */
    public void flash(List<Line> lines) {
        device.flash(lines.stream().map(line -> line.render(start.color())).toList());
    }

    private void record(String prompt, String typed) {
        width = device.width();
        exchanges.add(new Transcript.Exchange(prompt, width, typed, new ArrayList<>()));
    }

    /** Runs a command that is to leave no trace, such as /save itself; it gets the transcript up to it. */
    public void offTheRecord(Consumer<Transcript> command) {
        int kept = exchanges.size() - 1;
        try {
            command.accept(
                    new Transcript(start.language(), start.plain(), seed, List.copyOf(exchanges.subList(0, kept))));
        } catch (BadInput e) {
            complain(e.reason());
        } finally {
            exchanges.subList(kept, exchanges.size()).clear();
        }
    }

    public Transcript transcript() {
        return new Transcript(start.language(), start.plain(), seed, List.copyOf(exchanges));
    }
}
