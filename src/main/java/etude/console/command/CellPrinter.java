package etude.console.command;

import etude.console.session.Dialogue;
import etude.engine.cell.CellEvent;
import etude.figure.Tone;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.ValueView;
import java.util.function.Consumer;

/** Shows the events of one cell, and cuts a flood of output. */
final class CellPrinter implements Consumer<CellEvent> {
    private static final int MOST_LINES = 100;
    private static final int LONGEST_LINE = 2000;

    private final Dialogue dialogue;
    private final StringBuilder unfinishedLine = new StringBuilder();
    private int lines;

    CellPrinter(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    @Override
    public synchronized void accept(CellEvent event) {
        Page page = dialogue.page();
        if (event instanceof CellEvent.Printed printed) {
            unfinishedLine.append(printed.text());
            for (int end = unfinishedLine.indexOf("\n"); end >= 0; end = unfinishedLine.indexOf("\n")) {
                print(page, unfinishedLine.substring(0, end));
                unfinishedLine.delete(0, end + 1);
            }
        } else {
            finish();
        }
        if (event instanceof CellEvent.Value value) {
            ValueView.draw(page, value);
        } else if (event instanceof CellEvent.Note note) {
            page.say(note.text(), Tone.FAINT);
        } else if (event instanceof CellEvent.Halted halted) {
            page.say(halted.reason(), Tone.BAD);
        } else if (event instanceof CellEvent.Rejected rejected) {
            CodeView.diagnostics(page, rejected.diagnostics());
        } else if (event instanceof CellEvent.Threw threw) {
            CodeView.failure(page, threw.failure());
            threw.failure().advice().ifPresent(advice -> page.say(advice, Tone.PLAIN));
        }
        dialogue.show(page);
    }

    /** Shows a last line that has no line end. */
    synchronized void finish() {
        if (!unfinishedLine.isEmpty()) {
            Page page = dialogue.page();
            print(page, unfinishedLine.toString());
            unfinishedLine.setLength(0);
            dialogue.show(page);
        }
    }

    private void print(Page page, String line) {
        if (++lines <= MOST_LINES) {
            String text = line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
            page.printed(text.substring(0, Math.min(text.length(), LONGEST_LINE)), Tone.PLAIN);
            if (text.length() > LONGEST_LINE) {
                page.note("console.line-cut", LONGEST_LINE);
            }
        } else if (lines == MOST_LINES + 1) {
            page.note("console.output-cut", MOST_LINES);
        }
    }
}
