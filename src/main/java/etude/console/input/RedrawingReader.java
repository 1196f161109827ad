package etude.console.input;

import java.util.HashMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.InfoCmp.Capability;

/** JLine's line reader, which here draws what is being typed exactly once after a resize or a pause. */
final class RedrawingReader extends LineReaderImpl {
    private static final String STATUS_QUESTION = "\033[5n";
    private static final String STATUS_ANSWER = "\033[0n";

    private static final int TAB_COLUMNS = 4;

    private final Runnable onResume;

    /** {@code onResume} takes the terminal back from the shell. */
    RedrawingReader(Terminal terminal, Runnable onResume) {
        super(terminal, "etude", new HashMap<>());
        this.onResume = onResume;
        setVariable(LineReader.TAB_WIDTH, TAB_COLUMNS);
        Objects.requireNonNull(getKeyMaps().get(LineReader.MAIN)).bind((Widget) () -> true, STATUS_ANSWER);
    }

    @Override
    protected synchronized void handleSignal(Terminal.Signal signal) {
        if (signal == Terminal.Signal.CONT) {
            onResume.run();
        }
        lock.lock();
        try {
            if (!reading) {
                return;
            }
            if (signal == Terminal.Signal.CONT) {
                // The shell has switched these off. And the read that it interrupted went on in the shell's mode, with
                // no timeout, so it would miss Ctrl-C until a key came: the terminal's answer stands in for that key.
                terminal.puts(Capability.keypad_xmit);
                terminal.writer().write(BRACKETED_PASTE_ON + STATUS_QUESTION);
                drawAfresh(0);
            } else if (!terminal.getBufferSize().equals(size)) {
                drawAfresh(rowsAboveCursor(terminal.getBufferSize().getColumns()));
            }
        } finally {
            lock.unlock();
        }
    }

    /** JLine alone would draw from the cursor's row down, and leave the rows above it as a stale copy. */
    private void drawAfresh(int rowsAbove) {
        terminal.puts(Capability.carriage_return);
        for (int row = 0; row < rowsAbove; row++) {
            terminal.puts(Capability.cursor_up);
        }
        // The first column is erased apart: tmux copies the screen to its history when all of it is cleared at once.
        terminal.puts(Capability.clr_eol);
        terminal.puts(Capability.cursor_right);
        terminal.puts(Capability.clr_eos);
        // JLine forgets what it has drawn only when it finds that the size has changed.
        size.setColumns(0);
        super.handleSignal(Terminal.Signal.WINCH);
    }

    /** Nearly every terminal has by now wrapped the lines anew at its new width. */
    private int rowsAboveCursor(int columns) {
        int rows = rowsUpToCursor(columns) - 1;
        // Of a cell that is taller than the window, only a windowful was drawn.
        return rowsUpToCursor(size.getColumns()) > size.getRows() ? Math.min(rows, size.getRows() - 1) : rows;
    }

    private int rowsUpToCursor(int columns) {
        // The prompt of a further line is as wide as the first.
        String margin = " ".repeat(prompt.columnLength());
        return Stream.of(buf.upToCursor().concat("_").split("\n", -1))
                .mapToInt(line -> rowsOf(margin + line, columns))
                .sum();
    }

    /** The rows that a line takes in a window of this width. */
    int rowsOf(String line, int columns) {
        int length = AttributedString.fromAnsi(line, TAB_COLUMNS).columnLength();
        return 1 + Math.max(0, length - 1) / Math.max(1, columns);
    }
}
