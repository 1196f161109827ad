package etude.console.input;

import etude.text.Printable;
import etude.text.TextKind;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Reference;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.impl.AbstractPosixTerminal;

/**
 * What Enter, Tab and a paste do. Without bracketed paste, pasted text is told from typing by its
 * speed: a key with more input already behind it was not pressed by hand.
 */
final class KeyBindings {
    /** More than this is handed in without being drawn. */
    private static final int LONGEST_DRAWN = 200_000;

    private static final String INDENT = "    ";

    private final LineReaderImpl reader;
    private final Buffer buffer;
    private Device.Expecting expecting = Device.Expecting.ANYTHING;
    private boolean editing;
    private boolean justPasted;
    private boolean advised;
    Map<Device.Key, String> shortcuts = Map.of();

    /** Whether the last entry was made by a key, and so left no line on the screen. */
    boolean byShortcut;

    Supplier<String> unfinishedAdvice = () -> "";

    private Optional<String> undrawn = Optional.empty();

    KeyBindings(LineReaderImpl reader) {
        this.reader = reader;
        buffer = reader.getBuffer();
        KeyMap<Binding> keys = Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
        keys.bind((Widget) this::enter, "\r", "\n");
        keys.bind((Widget) this::tab, "\t");
        keys.bind((Widget) this::newLine, KeyMap.alt("\r"));
        keys.bind((Widget) this::accept, KeyMap.ctrl('S'));
        keys.bind((Widget) this::closeBrace, "}");
        keys.bind(new Reference(LineReader.UP_LINE_OR_HISTORY), "\033[A", "\033OA");
        keys.bind(new Reference(LineReader.DOWN_LINE_OR_HISTORY), "\033[B", "\033OB");
        bindShortcut(keys, Device.Key.LEFT, "\033[D", "\033OD");
        bindShortcut(keys, Device.Key.RIGHT, "\033[C", "\033OC");
        bindShortcut(keys, Device.Key.DOWN, "\033[B", "\033OB");
        bindShortcut(keys, Device.Key.HOME, "\033[H", "\033OH", "\033[1~");
        bindShortcut(keys, Device.Key.END, "\033[F", "\033OF", "\033[4~");
        bindShortcut(keys, Device.Key.TAB, "\t");
        bindShortcut(keys, Device.Key.O, "o");
        bindShortcut(keys, Device.Key.Q, "q");
        // JLine's own widget doubles the lines of a CRLF paste.
        reader.getWidgets().put(LineReader.BEGIN_PASTE, this::bracketedPaste);
    }

    /** On an empty line the key stands for its command, if it has one; otherwise it does what it did. */
    private void bindShortcut(KeyMap<Binding> keys, Device.Key key, String... sequences) {
        for (String sequence : sequences) {
            Binding usual = keys.getBound(sequence);
            keys.bind(
                    (Widget) () -> {
                        String command = shortcuts.get(key);
                        // A letter or a tab with more behind it is the start of a paste.
                        if (command == null
                                || buffer.length() > 0
                                || expecting != Device.Expecting.ANYTHING
                                || (sequence.length() == 1 && isInputWaiting())) {
                            Binding widget = usual instanceof Reference reference
                                    ? reader.getWidgets().get(reference.name())
                                    : usual;
                            return widget instanceof Widget action && action.apply();
                        }
                        if (command.endsWith(" ")) {
                            buffer.write(command);
                            return true;
                        }
                        undrawn = Optional.of(command);
                        byShortcut = true;
                        reader.setOpt(LineReader.Option.ERASE_LINE_ON_FINISH);
                        return accept();
                    },
                    sequence);
        }
    }

    /** Has the next text that is edited open with the cursor on this line's first word. */
    void startAtLine(int line) {
        reader.getWidgets().put(LineReader.CALLBACK_INIT, () -> {
            Matcher before = Pattern.compile("(?:.*\\n){" + Math.max(0, line - 1) + "}[ \\t]*")
                    .matcher(buffer.toString());
            if (editing && line > 0 && before.lookingAt()) {
                buffer.cursor(before.group().codePointCount(0, before.end()));
            }
            return true;
        });
    }

    /** While {@code editing} a text, Enter hands it in only at its very end. */
    void begin(Device.Expecting next, boolean editingText) {
        expecting = next;
        editing = editingText;
        justPasted = false;
        advised = false;
        byShortcut = false;
        reader.unsetOpt(LineReader.Option.ERASE_LINE_ON_FINISH);

        undrawn = Optional.empty();
    }

    /** The whole entry, of which the line may show only the start. */
    String entry(String line) {
        return undrawn.orElse(line);
    }

    boolean isInputWaiting() {
        try {
            // On a POSIX terminal, JLine's shortest peek takes 100 ms.
            return reader.getTerminal() instanceof AbstractPosixTerminal
                    ? System.in.available() > 0
                    : reader.peekCharacter(5) >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean enter() {
        String text = buffer.toString();
        boolean oneLine = text.isBlank()
                || expecting == Device.Expecting.LINE
                || (EntrySplitter.isCommand(text) && !text.matches("/(data|verify) .*"));
        if (!oneLine && isInputWaiting()) {
            return burst(reader.getLastBinding());
        }
        if (oneLine || EntrySplitter.isCommand(text) || expecting == Device.Expecting.NUMBERS) {
            swallowLineFeed();
            return accept();
        }
        boolean atEnd = buffer.substring(buffer.cursor()).isBlank();
        boolean done = (atEnd || !editing) && EntrySplitter.isFinished(text + "\n");
        if (!done && !editing && !advised && (justPasted || lineBeforeCursor().isBlank())) {
            advised = true;
            reader.printAbove(unfinishedAdvice.get());
        }
        return done ? accept() : newLine();
    }

    private void swallowLineFeed() {
        if (reader.getLastBinding().equals("\r") && isInputWaiting() && reader.peekCharacter(1) == '\n') {
            reader.readCharacter();
        }
    }

    private boolean newLine() {
        String line = lineBeforeCursor();
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        buffer.write("\n" + indent + (line.stripTrailing().endsWith("{") ? INDENT : ""));
        return true;
    }

    private boolean closeBrace() {
        String line = lineBeforeCursor();
        if (line.isBlank() && line.endsWith(INDENT) && !isInputWaiting()) {
            buffer.backspace(INDENT.length());
        }
        buffer.write('}');
        return true;
    }

    private boolean tab() {
        if (isInputWaiting() && !EntrySplitter.isCommand(buffer.toString())) {
            return burst("\t");
        }
        if (lineBeforeCursor().isBlank() && buffer.length() > 0) {
            buffer.write(INDENT);
        } else {
            // Not through callWidget, which would swallow a Ctrl-C at the list of candidates.
            Objects.requireNonNull(reader.getWidgets().get(LineReader.COMPLETE_WORD))
                    .apply();
        }
        return true;
    }

    /** Takes the rest of an unbracketed paste at once, instead of drawing it key by key. */
    private boolean burst(String first) {
        StringBuilder text = new StringBuilder(first);
        while (true) {
            int next = reader.peekCharacter(50);
            if (next < ' ' && next != '\t' && next != '\r' && next != '\n') {
                break;
            }
            text.appendCodePoint(reader.readCharacter());
        }
        String rest = TextKind.withUnixLineEnds(text.toString());
        String all = buffer + rest;
        String lastLine = all.stripTrailing().substring(all.stripTrailing().lastIndexOf('\n') + 1);
        boolean complete = rest.endsWith("\n")
                && !editing
                && (expecting != Device.Expecting.ANYTHING
                        || EntrySplitter.isCommand(all)
                        || EntrySplitter.isCommand(lastLine)
                        || EntrySplitter.isFinished(all.stripTrailing()));
        insert(complete ? rest.substring(0, rest.length() - 1) : rest);
        return !complete || undrawn.isPresent() || accept();
    }

    private boolean bracketedPaste() {
        StringBuilder text = new StringBuilder();
        String end = LineReaderImpl.BRACKETED_PASTE_END;
        while (text.indexOf(end, text.length() - end.length()) < 0) {
            int next = reader.readCharacter();
            if (next < 0) {
                return false;
            }
            text.appendCodePoint(next);
        }
        insert(TextKind.withUnixLineEnds(text.substring(0, text.length() - end.length())));
        return true;
    }

    private void insert(String text) {
        justPasted = true;

        if (text.length() <= LONGEST_DRAWN) {
            buffer.write(text);
        } else {
            undrawn = Optional.of(buffer.upToCursor() + text + buffer.substring(buffer.cursor()));
            buffer.write(Printable.cut(text, 60));
            accept();
        }
    }

    private boolean accept() {
        reader.callWidget(LineReader.ACCEPT_LINE);
        return true;
    }

    private String lineBeforeCursor() {
        String before = buffer.upToCursor();
        return before.substring(before.lastIndexOf('\n') + 1);
    }
}
