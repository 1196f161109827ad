package etude.storage;

import etude.text.BadInput;
import etude.text.Message;
import etude.text.NumberReader;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Keeps progress on disk after every change. A change is applied to what the file holds at that
 * moment, so two consoles never undo each other's work. Trouble with the disk is a warning, and the
 * unsaved changes go along with the next one.
 */
public final class ProgressStore {
    /** Far beyond any real file, and within what memory holds. */
    private static final int MOST_BYTES = 48 << 20;

    private final HomeFolder home;
    private final List<Message> warnings = new ArrayList<>();
    private final List<UnaryOperator<Progress>> unsaved = new ArrayList<>();
    private final Map<String, String> unsavedData = new HashMap<>();
    private Progress progress = Progress.EMPTY;
    private boolean newerOnDisk;
    private boolean failing;
    private final boolean startedEmpty;

    public ProgressStore(HomeFolder home) {
        this.home = home;
        try {
            for (Path misfit : home.misfits()) {
                setAside(misfit);
            }
            progress = read().orElse(progress);
        } catch (IOException e) {
            warn(e);
        }
        startedEmpty = progress.lesson().isEmpty() && progress.cells().isEmpty();
    }

    public HomeFolder home() {
        return home;
    }

    /** Whether there was no progress to start from, as in a replay. */
    public boolean startedEmpty() {
        return startedEmpty;
    }

    /** This console's view, which another console's changes reach only at the next start. */
    public Progress progress() {
        return progress;
    }

    public void update(UnaryOperator<Progress> change) {
        progress = change.apply(progress);
        unsaved.add(change);
        save();
    }

    public void saveData(String lesson, String text) {
        unsavedData.put(lesson, text);
        save();
    }

    public void forgetData(String lesson) {
        saveData(lesson, "");
    }

    /** The lesson's saved data, unless there is none or {@code parser} refuses it. */
    public <T> Optional<T> loadData(String lesson, Function<NumberReader, T> parser) {
        String waiting = unsavedData.get(lesson);
        if (waiting != null) {
            return waiting.isEmpty() ? Optional.empty() : Optional.of(parser.apply(new NumberReader(waiting)));
        }
        Path file = home.data(lesson);
        if (newerOnDisk || !Files.exists(file)) {
            return Optional.empty();
        }
        Optional<T> data = Files.isRegularFile(file) ? parsed(file, parser) : Optional.empty();
        try {
            if (data.isEmpty()) {
                setAside(file);
            }
        } catch (IOException e) {
            warn(e);
        }
        return data;
    }

    private static <T> Optional<T> parsed(Path file, Function<NumberReader, T> parser) {
        try (NumberReader numbers = new NumberReader(TextKind.DATA.open(file))) {
            return Optional.of(parser.apply(numbers));
        } catch (BadInput damaged) {
            return Optional.empty();
        }
    }

    /** What the learner should be told since the last call. */
    public List<Message> takeWarnings() {
        List<Message> taken = List.copyOf(warnings);
        warnings.clear();
        return taken;
    }

    private void save() {
        try {
            if (!newerOnDisk) {
                home.locked(this::write);
            }
            failing = false;
        } catch (IOException e) {
            warn(e);
        }
    }

    private void write() throws IOException {
        Optional<Progress> onDisk = read();
        if (newerOnDisk) {
            return;
        }
        for (UnaryOperator<Progress> change : unsaved) {
            onDisk = onDisk.map(change);
        }
        home.replace(home.progress(), ProgressFormat.write(onDisk.orElse(progress)));
        unsaved.clear();
        for (Map.Entry<String, String> data : unsavedData.entrySet()) {
            if (data.getValue().isEmpty()) {
                Files.deleteIfExists(home.data(data.getKey()));
            } else {
                home.replace(home.data(data.getKey()), data.getValue());
            }
        }
        unsavedData.clear();
    }

    private Optional<Progress> read() throws IOException {
        if (!Files.exists(home.progress())) {
            return Optional.empty();
        }
        ProgressFormat.Reading reading = Files.size(home.progress()) > MOST_BYTES
                ? new ProgressFormat.Damaged()
                : ProgressFormat.read(new String(Files.readAllBytes(home.progress()), StandardCharsets.UTF_8));
        if (reading instanceof ProgressFormat.Whole whole) {
            return Optional.of(whole.progress());
        }
        if (reading instanceof ProgressFormat.Newer newer) {
            newerOnDisk = true;
            warnings.add(Message.of("storage.newer", UserFiles.name(home.progress()), newer.version()));
        } else {
            setAside(home.progress());
        }
        return Optional.empty();
    }

    private void setAside(Path file) throws IOException {
        Path aside = file;
        for (int number = 1; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); number++) {
            aside = UserFiles.path(UserFiles.name(file) + ".damaged-" + number);
        }
        Files.move(file, aside);
        warnings.add(Message.of("storage.damaged", UserFiles.name(aside)));
    }

    private void warn(IOException cause) {
        if (!failing) {
            warnings.add(Message.of("storage.unsaved", UserFiles.name(home.folder()), UserFiles.cause(cause)));
        }
        failing = true;
    }
}
