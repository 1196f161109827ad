package etude.console.input;

import etude.text.Message;
import etude.text.UserFiles;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where the console's entries come from and its lines go: a terminal, a pipe, or a transcript. */
public interface Device extends AutoCloseable {
    /** What the console is waiting for, which decides where an entry ends. */
    enum Expecting {
        /** A command, a cell or an answer. */
        ANYTHING,
        /** Lines of numbers. */
        NUMBERS,
        /** A reply of one line. */
        LINE
    }

    /** The keys that may stand for a command on an empty line. */
    enum Key {
        LEFT,
        RIGHT,
        DOWN,
        TAB,
        HOME,
        END,
        O,
        Q
    }

    /** The prompt under which a transcript keeps what came back from an editor. */
    String EDITED = "edit>";

    String YES_OR_NO = "y/n>";

    /** The reply that stands for Ctrl-C, in transcripts too. */
    String INTERRUPTED = "^C";

    /** Empty at the end of input. Ctrl-C is {@link #INTERRUPTED}, except when anything is expected. */
    Optional<String> read(String prompt, Expecting expecting);

    /** Opens the text at a line, counted from 1, or else at its end for 0. Empty if the editing was given up. */
    Optional<String> edit(String text, int line, Consumer<Message> tell);

    void write(String line);

    int width();

    /** In rows. */
    default int height() {
        return 24;
    }

    /** Whether somebody is there to press Ctrl-C. */
    default boolean isInteractive() {
        return false;
    }

    default boolean canRedraw() {
        return false;
    }

    /** Shows lines in place of the last such ones, until anything is written; a device that cannot redraw ignores them. */
    default void flash(List<String> lines) {}

    /** Shows one frame of several. After one of {@link #bindKeys}, it takes the place of the last. */
    default void writeFrame(String lines) {
        write(lines);
    }

    /** A key enters its command, or only types it if that ends with a space. */
    default void bindKeys(Map<Key, String> commands) {}

    /** Waits a while, and tells whether the learner wants the console back. */
    default boolean pause(int millis) {
        return true;
    }

    default void onInterrupt(Runnable action) {}

    /** {@code completions} gives the words that may end a line. */
    default void onTab(Function<String, List<String>> completions) {}

    /** {@code advice} is shown when Enter seems to do nothing because the code is not finished. */
    default void onUnfinished(Supplier<String> advice) {}

    /** Whether writing this file would overwrite one. */
    default boolean isTaken(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file);
    }

    default void save(Path file, String text) {
        UserFiles.write(file, text);
    }

    @Override
    default void close() {}
}
