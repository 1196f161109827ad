package etude.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits data into words, and notices where a comma or a space may be inside a number. */
final class NumberTokens {
    static final long NOT_A_NUMBER = Long.MIN_VALUE;

    private static final int END = -1;
    private static final long HUGE = 1L << 50;
    private static final int LOOK_AHEAD = 24;

    /** Three zeros alone are left out, since they may be thousands. */
    private static final Pattern DECIMAL_TAIL =
            Pattern.compile("(?:[0-9]+[eE][-+]?[0-9]+|0{1,2}|0{4,})(?=([;\"\\s]|$))");

    private final Reader source;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int filled;

    private final char[] word = new char[64];
    private int length;
    private long value;

    /** The character after the current word. */
    private int next = ' ';

    private int line = 1;
    private int wordLine = 1;
    private int wordsInLine;
    /** The digits and commas so far, while words are joined by bare commas. */
    private final StringBuilder run = new StringBuilder();

    private boolean runFollowsWord;
    private boolean ambiguous;
    private @Nullable Message doubt;
    private final EmptyCells emptyCells = new EmptyCells();

    /** Whether the cells of a row are parted by something other than commas, which may then be decimal. */
    private boolean hasSemicolons;

    private boolean quoted;
    private List<String> titles = List.of();

    NumberTokens(Reader source) {
        this.source = source;
    }

    /** Moves to the first word of the data, passing over rows of words such as {@code n k}. */
    boolean advancePastTitles() {
        Message titleWithNumber = null;
        boolean found = advance();
        while (found && wordsInLine == 1 && text().chars().noneMatch(Character::isDigit)) {
            int title = wordLine;
            String first = text();
            int numbers = 0;
            titles = new ArrayList<>(List.of(first));
            while ((found = advance()) && wordLine == title) {
                if (titles.size() < 2) {
                    titles.add(text());
                }
                numbers += value == NOT_A_NUMBER ? 0 : 1;
                // "n = 5 k = 2" is no title: dropping it would misread the rest.
                if (numbers > 1 || text().matches(".*=[0-9]+")) {
                    throw new BadInput("text.words-and-numbers", title, Printable.cut(first, 24));
                }
            }
            // "NaN 6" reads as a title just as "Test 1" does, so it is named if the rest does not add up.
            titleWithNumber =
                    numbers > 0 ? Message.of("text.taken-for-title", title, Printable.cut(first, 24)) : titleWithNumber;
        }
        doubt = ambiguous ? doubt : titleWithNumber;
        return found;
    }

    boolean advance() {
        long previous = value;
        int firstGap = next;
        int gap = 0;
        for (; isSeparator(next); gap++) {
            int passed = next;
            next = read();
            if (passed == '\n' || (passed == '\r' && next != '\n')) {
                endLine();
                line++;
                wordsInLine = 0;
            } else if (passed == ',' || passed == ';' || passed == '\t') {
                emptyCells.delimiter();
                hasSemicolons |= passed != ',';
            } else if (passed == '"') {
                quoted = !quoted;
            }
        }
        if (next == END) {
            endLine();
            emptyCells.endOfData();
            return false;
        }
        wordLine = line;
        wordsInLine++;
        ambiguous = false;
        readWord();
        emptyCells.word(line, value != NOT_A_NUMBER);
        if (ambiguous) {
            return true;
        }
        boolean adjacent = gap == 1 && wordsInLine > 1 && previous != NOT_A_NUMBER && value != NOT_A_NUMBER;
        if (adjacent && firstGap == ',') {
            continueRun(previous);
            return true;
        }
        if (!run.isEmpty()) {
            ambiguous = wordsInLine > 1 && firstGap != '"' && firstGap != ',' && runLooksLikeOneNumber();
            endRun();
        }
        if (adjacent && length == 3 && previous < 1000 && (word[0] == '0' || firstGap > '~')) {
            suspect(previous + " " + text());
            ambiguous |= word[0] == '0';
        }
        return true;
    }

    private void endLine() {
        emptyCells.endOfLine(line);
        quoted = false;
    }

    /** {@code 1,5} is two numbers on a line that has no other separator, and in doubt beside one. */
    private void continueRun(long previous) {
        if (run.isEmpty()) {
            run.append(previous);
            runFollowsWord = wordsInLine > 2;
        }
        if (run.length() < word.length) {
            run.append(',').append(word, 0, length);
        }
        boolean thousands = length == 3 && word[0] == '0';
        if (thousands || (next != ',' && runLooksLikeOneNumber())) {
            ambiguous = thousands || runFollowsWord || next == '"';
            if (ambiguous || (length == 3 && doubt == null)) {
                suspect(run.toString());
            }
        }
    }

    private void endRun() {
        if (ambiguous) {
            doubt = Message.of("text.one-or-two", wordLine, run.toString());
        }
        run.setLength(0);
    }

    private boolean runLooksLikeOneNumber() {
        int comma = run.indexOf(",");
        return comma == run.lastIndexOf(",") || (comma <= 3 && run.toString().matches("[0-9]+(,[0-9]{3})+"));
    }

    private void suspect(String text) {
        doubt = Message.of("text.one-or-two", wordLine, text);
    }

    private void readWord() {
        int size = 0;
        long number = 0;
        boolean digitsOnly = true;
        int c = next;
        for (; (c >= '0' && c <= '9') || (c != END && !isSeparator(c)); c = read()) {
            if (c >= '0' && c <= '9') {
                number = Math.min(number * 10 + c - '0', HUGE);
            } else if (size > 0 || (c != '-' && c != '+')) {
                digitsOnly = false;
            }
            if (size < word.length) {
                word[size++] = (char) c;
            }
        }
        next = c;
        length = size;
        boolean bareSign = size == 1 && word[0] < '0';
        value = word[0] == '-' ? -number : number;
        if (c == ',' && digitsOnly && takeDecimalTail()) {
            digitsOnly = false;
        }
        if (!digitsOnly || bareSign) {
            value = SpreadsheetNumber.parse(text()).orElse(NOT_A_NUMBER);
            Optional<Message> unsure = value == NOT_A_NUMBER ? Optional.empty() : SpreadsheetNumber.doubt(text(), line);
            ambiguous = unsure.isPresent();
            doubt = unsure.orElse(doubt);
        }
    }

    /** Joins {@code ,00} or {@code ,000E+03} to the word, where a comma cannot be parting cells. */
    private boolean takeDecimalTail() {
        if (position + LOOK_AHEAD > filled && filled > 0) {
            topUp();
        }
        int ahead = Math.max(0, Math.min(LOOK_AHEAD, filled - position));
        Matcher tail = DECIMAL_TAIL.matcher(CharBuffer.wrap(buffer, position, ahead));
        if (!tail.lookingAt()
                || length + 1 + tail.end() > word.length
                || !(quoted
                        || hasSemicolons
                        || tail.group(1).equals(";")
                        || tail.group(1).equals("\t"))) {
            return false;
        }
        word[length++] = ',';
        for (int i = 0; i < tail.end(); i++) {
            word[length++] = (char) read();
        }
        next = read();
        return true;
    }

    /** Moves the unread characters to the front, and reads more behind them. */
    private void topUp() {
        int unread = filled - position;
        System.arraycopy(buffer, position, buffer, 0, unread);
        position = 0;
        filled = unread + Math.max(0, readInto(unread));
    }

    private static boolean isSeparator(int c) {
        return switch (c) {
            case ' ', '\n', '\r', '\t', '\f', ',', ';', '"', '[', ']', '{', '}', '`', 0x1a, 0x200b, 0xfeff -> true;
            default -> c > '~' && Character.isSpaceChar(c);
        };
    }

    private int read() {
        return position < filled || refill() ? buffer[position++] : END;
    }

    private boolean refill() {
        position = 0;
        filled = readInto(0);
        return filled > 0;
    }

    private int readInto(int offset) {
        try {
            return source.read(buffer, offset, buffer.length - offset);
        } catch (IOException e) {
            throw new BadInput("text.read-failed", UserFiles.cause(e));
        }
    }

    long value() {
        return value;
    }

    String text() {
        return new String(word, 0, length);
    }

    int line() {
        return wordLine;
    }

    /** The first two words of the last row of titles. */
    List<String> titles() {
        return titles;
    }

    /** The first cell that a row has lacked so far. */
    Optional<Message> emptyCell() {
        if (next == '\n' || next == '\r') {
            endLine();
        }
        return emptyCells.first();
    }

    /** Whether the data must be refused for {@link #doubt} whatever else follows. */
    boolean isAmbiguous() {
        return ambiguous;
    }

    /** A place that may have been misread; worth naming if the data turns out not to add up. */
    Optional<Message> doubt() {
        return Optional.ofNullable(doubt);
    }

    void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw new BadInput("text.read-failed", UserFiles.cause(e));
        }
    }
}
