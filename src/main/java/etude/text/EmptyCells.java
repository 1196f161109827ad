package etude.text;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices the first cell that a row of a table lacks. It is named only if the data then fails to add
 * up, since spreadsheets also pad rows and leave whole columns empty.
 */
final class EmptyCells {
    /** The columns that hold numbers, in the last row that had any and in this one. */
    private BitSet above = new BitSet();

    private BitSet row = new BitSet();
    private int column;

    /** Until a delimiter is seen there are no cells, and half a million rows cost nothing. */
    private boolean isTable;

    private boolean hasWords;
    private @Nullable Message first;
    private @Nullable Message atEndOfRow;

    void delimiter() {
        isTable = true;
        column++;
    }

    void word(int line, boolean isNumber) {
        if (!isTable && line > 1) {
            // The first delimiter may come later on this very line.
            row.set(0, isNumber || row.get(0));
            return;
        }
        if (!isNumber) {
            hasWords = true;
            return;
        }
        int gap = row.isEmpty() ? above.nextSetBit(0) : row.length();
        if (gap >= 0 && gap < column && (above.get(gap) || (!above.isEmpty() && gap >= above.length()))) {
            note(cell(line, gap));
        } else if (above.isEmpty() && row.isEmpty() && column == 1) {
            atEndOfRow = cell(line, 0);
        }
        row.set(column);
    }

    void endOfLine(int line) {
        if (!isTable && line > 1) {
            row.clear();
            return;
        }
        if (hasWords) {
            row.clear();
            atEndOfRow = null;
        }
        hasWords = false;
        if (!row.isEmpty()) {
            Message before = above.isEmpty() ? atEndOfRow : null;
            atEndOfRow = column >= row.length() ? cell(line, row.length()) : null;
            // No row of either problem is a single number.
            if (row.cardinality() == 1) {
                note(before != null ? before : atEndOfRow);
            }
            BitSet spare = above;
            above = row;
            row = spare;
            row.clear();
        }
        column = 0;
    }

    void endOfData() {
        note(atEndOfRow);
    }

    private static Message cell(int line, int column) {
        return Message.of("text.empty-cell", line, column + 1);
    }

    private void note(@Nullable Message cell) {
        first = first == null ? cell : first;
    }

    Optional<Message> first() {
        return Optional.ofNullable(first);
    }
}
