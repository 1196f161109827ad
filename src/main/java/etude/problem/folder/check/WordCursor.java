package etude.problem.folder.check;

import etude.problem.folder.files.TextChunks;
import java.io.IOException;

/** Walks over the words of a text in constant memory: a very long word comes in several pieces. */
final class WordCursor {
    private static final int PIECE = 4096;

    private final TextChunks chunks;
    private final StringBuilder piece = new StringBuilder();
    private final StringBuilder gap = new StringBuilder();
    private String chunk = "";
    private int position;
    private long gapLength;
    private long line = 1;
    private long words;
    private boolean startsWord;
    private boolean startsLine;

    WordCursor(TextChunks chunks) {
        this.chunks = chunks;
    }

    /** Moves to the next piece. At the end it is empty, and the gap is the white space that ends the text. */
    boolean advance() throws IOException {
        piece.setLength(0);
        gap.setLength(0);
        gapLength = 0;
        long lineBefore = line;
        int c = peek();
        for (; isSpace(c); c = peek()) {
            if (gapLength++ < PIECE) {
                gap.append((char) c);
            }
            line += c == '\n' ? 1 : 0;
            position++;
        }
        for (; c >= 0 && !isSpace(c) && piece.length() < PIECE; c = peek()) {
            piece.append((char) c);
            position++;
        }
        startsWord = gapLength > 0 || words == 0;
        startsLine = line > lineBefore || words == 0;
        words += startsWord && !piece.isEmpty() ? 1 : 0;
        return !piece.isEmpty();
    }

    private int peek() throws IOException {
        if (position == chunk.length()) {
            chunk = chunks.next();
            position = 0;
        }
        return chunk.isEmpty() ? -1 : chunk.charAt(position);
    }

    private static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    String piece() {
        return piece.toString();
    }

    boolean hasPieceOf(WordCursor other) {
        return piece.compareTo(other.piece) == 0;
    }

    boolean startsWord() {
        return startsWord;
    }

    boolean startsLine() {
        return startsLine;
    }

    boolean isWholeWord() {
        return startsWord && piece.length() < PIECE;
    }

    /** The start of the white space before the piece. */
    String gap() {
        return gap.toString();
    }

    boolean hasGapOf(WordCursor other) {
        return gapLength == other.gapLength && line == other.line && gap.compareTo(other.gap) == 0;
    }

    long line() {
        return line;
    }

    /** How many words have begun so far. */
    long words() {
        return words;
    }
}
