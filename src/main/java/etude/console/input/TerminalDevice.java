package etude.console.input;

import etude.storage.HistoryFile;
import etude.text.Message;
import etude.text.Platform;
import etude.text.Printable;
import java.io.IOError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.AbstractPosixTerminal;
import org.jline.utils.InfoCmp.Capability;

/** A real terminal, through JLine: line editing, history, completion and redrawing. */
public final class TerminalDevice implements Device {
    private static final int KEY_POLL_MILLIS = 20;

    private final Terminal terminal;
    private final RedrawingReader reader;
    private final KeyBindings keys;
    private final EntrySplitter entries = new EntrySplitter();
    private final Map<String, String> environment;
    private final Attributes cooked;
    private final Attributes raw;
    private boolean lentToEditor;

    /** The lines that whatever is written next takes the place of. */
    private final List<String> flashed = new ArrayList<>();

    /** The lines of the frame that stands right above the prompt, with any remarks under it. */
    private final List<String> frame = new ArrayList<>();

    private String lastRemark = "";

    public TerminalDevice(Terminal terminal, HistoryFile history, boolean color, Map<String, String> environment) {
        this.terminal = terminal;
        // A container's terminal may have no size, and JLine then draws the prompt as ">....".
        if (terminal.getWidth() == 0 || terminal.getHeight() == 0) {
            terminal.setSize(new Size(80, 24));
        }
        this.environment = environment;
        reader = new RedrawingReader(terminal, this::resume);
        reader.setParser((line, cursor, context) -> new TypedLine(line, Math.min(cursor, line.length())));
        reader.setHighlighter(new TypedLine.Colours(color));
        // Otherwise JLine eats backslashes and expands "!!".
        reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
        reader.unsetOpt(LineReader.Option.HISTORY_IGNORE_SPACE);
        reader.unsetOpt(LineReader.Option.HISTORY_REDUCE_BLANKS);
        reader.setHistory(new KeptHistory(history));
        reader.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.> ");
        reader.setVariable(LineReader.FEATURES_MAX_BUFFER_SIZE, 100_000);
        reader.setVariable(LineReader.BLINK_MATCHING_PAREN, 0);
        keys = new KeyBindings(reader);

        // Raw between prompts too, so that what is typed or pasted during a check is neither echoed nor mangled.
        cooked = terminal.enterRawMode();
        raw = terminal.getAttributes();
        raw.setControlChar(Attributes.ControlChar.VQUIT, Platform.current().noControlCharacter());
        terminal.setAttributes(raw);
        terminal.handle(Terminal.Signal.CONT, signal -> resume());
    }

    /** After Ctrl-Z and {@code fg}, the terminal is in the shell's mode, and the shell's lines stand below ours. */
    private synchronized void resume() {
        flashed.clear();
        frame.clear();
        if (!lentToEditor) {
            terminal.setAttributes(raw);
        }
    }

    private synchronized void lendToEditor(boolean lent) {
        lentToEditor = lent;
        terminal.setAttributes(lent ? cooked : raw);
    }

    @Override
    public Optional<String> read(String prompt, Expecting expecting) {
        if (!entries.isEmpty()) {
            String entry = entries.take(expecting, true);
            write(prompt + " "
                    + Printable.of(Printable.cut(entry.lines().findFirst().orElse(""), 60)));
            return Optional.of(entry);
        }
        while (true) {
            try {
                String text = readLine(prompt, expecting, "");
                // Empty lines around a paste are no presses of Enter.
                Stream.of(text.replaceFirst("\\A\\s*\\n", "").stripTrailing().split("\n", -1))
                        .forEach(entries::add);
                return Optional.of(entries.take(expecting, true));
            } catch (UserInterruptException e) {
                if (expecting != Expecting.ANYTHING) {
                    return Optional.of(INTERRUPTED);
                }
            } catch (EndOfFileException | IOError e) {
                return Optional.empty();
            }
        }
    }

    private String readLine(String prompt, Expecting expecting, String text) {
        flash(List.of());
        keys.begin(expecting, !text.isEmpty());
        try {
            return keys.entry(reader.readLine(prompt + " ", null, (Character) null, text));
        } finally {
            afterPrompt();
            // JLine delivers Ctrl-C as an interrupt, which would break the next save.
            Thread.interrupted();
        }
    }

    private synchronized void afterPrompt() {
        // JLine has restored the mode that it found, which just after fg may have been the shell's.
        terminal.setAttributes(raw);
        if (!keys.byShortcut) {
            frame.clear();
        }
    }

    @Override
    public Optional<String> edit(String text, int line, Consumer<Message> tell) {
        Optional<ExternalEditor> editor = ExternalEditor.from(environment);
        if (editor.isEmpty()) {
            tell.accept(Message.of("console.edit-in-place"));
            keys.startAtLine(line);
            try {
                return Optional.of(readLine(EDITED, Expecting.ANYTHING, text.isEmpty() ? " " : text)
                        .stripTrailing());
            } catch (UserInterruptException | EndOfFileException e) {
                return Optional.empty();
            }
        }
        terminal.pause();
        lendToEditor(true);
        try {
            return editor.get().edit(text, line, ProcessBuilder.Redirect.INHERIT, tell);
        } finally {
            lendToEditor(false);
            terminal.resume();
        }
    }

    @Override
    public synchronized void write(String line) {
        // A key that is held down at the last frame gets its remark once.
        if (keys.byShortcut && line.equals(lastRemark)) {
            return;
        }
        lastRemark = line;
        if (!frame.isEmpty()) {
            frame.addAll(line.lines().toList());
        }
        erase();
        terminal.writer().println(line);
        terminal.flush();
    }

    @Override
    public synchronized void writeFrame(String lines) {
        if (keys.byShortcut) {
            flashed.addAll(frame);
        }
        frame.clear();
        lastRemark = "";
        write(lines);
        frame.addAll(lines.lines().toList());
    }

    @Override
    public void bindKeys(Map<Key, String> commands) {
        keys.shortcuts = commands;
    }

    @Override
    public synchronized void flash(List<String> lines) {
        erase();
        List<String> fitting = lines.subList(0, Math.min(lines.size(), Math.max(1, terminal.getHeight() - 1)));
        fitting.forEach(terminal.writer()::println);
        flashed.addAll(fitting);
        terminal.flush();
    }

    private void erase() {
        if (!flashed.isEmpty()) {
            // Counted only now, since the window may have been narrowed, and the lines wrapped.
            int columns = width();
            int rows = flashed.stream()
                    .mapToInt(line -> reader.rowsOf(line, columns))
                    .sum();
            for (int left = Math.min(rows, terminal.getHeight() - 1); left > 1; left--) {
                terminal.puts(Capability.cursor_up);
            }
            // The first line is erased apart: tmux copies the screen to its history when all of it is cleared at once.
            terminal.puts(Capability.clr_eos);
            terminal.puts(Capability.cursor_up);
            terminal.puts(Capability.clr_eol);
            flashed.clear();
        }
    }

    @Override
    public int width() {
        int columns = terminal.getWidth();
        return columns > 0 ? columns : 80;
    }

    @Override
    public int height() {
        int rows = terminal.getHeight();
        return rows > 0 ? rows : Device.super.height();
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public boolean canRedraw() {
        return true;
    }

    @Override
    public boolean pause(int millis) {
        if (!entries.isEmpty()) {
            return true;
        }
        if (terminal instanceof AbstractPosixTerminal && !awaitInput(millis)) {
            return false;
        }
        int key = reader.peekCharacter(millis);
        if (key == '\r' || key == '\n' || key == ' ') {
            reader.readCharacter();
        }
        return key >= -1;
    }

    /** Not by reading: a read that Ctrl-Z interrupts goes on in the shell's mode, and waits for a key for ever. */
    private boolean awaitInput(int millis) {
        for (int waited = 0; waited < millis && !keys.isInputWaiting(); waited += KEY_POLL_MILLIS) {
            LockSupport.parkNanos(KEY_POLL_MILLIS * 1_000_000L);
        }
        return keys.isInputWaiting();
    }

    @Override
    public void onInterrupt(Runnable action) {
        terminal.handle(Terminal.Signal.INT, signal -> action.run());
    }

    @Override
    public void onUnfinished(Supplier<String> advice) {
        keys.unfinishedAdvice = advice;
    }

    @Override
    public void onTab(Function<String, List<String>> completions) {
        reader.setCompleter((ignored, line, candidates) -> completions
                .apply(line.line().substring(0, line.cursor()))
                .forEach(word -> candidates.add(new Candidate(
                        word, word, null, null, null, null, word.matches("/[a-z]+"), candidates.size()))));
    }

    /** Also runs on a signal, in the middle of a prompt, so it switches off what the line reader switches on. */
    @Override
    public void close() {
        try {
            terminal.writer().print(LineReaderImpl.BRACKETED_PASTE_OFF);
            terminal.puts(Capability.keypad_local);
            terminal.flush();
            terminal.setAttributes(cooked);
            terminal.close();
        } catch (IOException | IOError | IllegalStateException gone) {
            // The window is closed, or JLine has restored it already.
        }
    }
}
