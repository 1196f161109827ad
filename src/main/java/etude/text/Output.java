package etude.text;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalLong;

/** What a program printed or a learner typed as an answer. It stays in bytes, as it may be 64 MB long. */
public final class Output {
    private final byte[] bytes;

    /** Takes over {@code utf8}, which must not change afterwards. */
    public Output(byte[] utf8) {
        bytes = utf8;
    }

    public static Output of(String text) {
        return new Output(text.replace('\u00a0', ' ').getBytes(StandardCharsets.UTF_8));
    }

    public int size() {
        return bytes.length;
    }

    public boolean isSameAs(Output other) {
        return Arrays.equals(bytes, other.bytes);
    }

    /** The text of the first {@code limit} bytes. */
    public String head(int limit) {
        return new String(bytes, 0, Math.min(limit, bytes.length), StandardCharsets.UTF_8);
    }

    public String text() {
        return head(bytes.length);
    }

    public String part(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** The offset at which the line that holds {@code offset} starts. */
    public int lineStart(int offset) {
        int start = offset;
        while (start > 0 && bytes[start - 1] != '\n') {
            start--;
        }
        return start;
    }

    /** The offset of the next line break, or the size if there is none. */
    public int lineEnd(int offset) {
        int end = offset;
        while (end < bytes.length && bytes[end] != '\n') {
            end++;
        }
        return end;
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8);
    }

    public Words words() {
        return new Words();
    }

    /** The first word, if it is a whole number. */
    public OptionalLong firstNumber() {
        Words words = words();
        return words.advance() ? words.number() : OptionalLong.empty();
    }

    /** A cursor over the words, which white space separates. */
    public final class Words {
        private int start;
        private int end;
        private int line = 1;

        /** The current word's value while it has only digits, and few enough to fit; else negative. */
        private long digits;

        /** Moves to the next word, if there is one. */
        public boolean advance() {
            byte[] text = bytes;
            int at = end;
            for (; at < text.length && isSpace(text[at]); at++) {
                line += text[at] == '\n' ? 1 : 0;
            }
            start = at;
            long value = 0;
            for (; at < text.length && text[at] >= '0' && text[at] <= '9'; at++) {
                value = value * 10 + text[at] - '0';
            }
            int firstOther = at;
            while (at < text.length && !isSpace(text[at])) {
                at++;
            }
            end = at;
            digits = firstOther == end && end - start <= 18 ? value : -1;
            return end > start;
        }

        /** The current word as a number: digits with an optional minus that fit a long. */
        public OptionalLong number() {
            return digits >= 0 && end > start ? OptionalLong.of(digits) : signedOrLong();
        }

        private OptionalLong signedOrLong() {
            int first = bytes[start] == '-' ? start + 1 : start;
            long value = 0;
            for (int i = first; i < end; i++) {
                int digit = bytes[i] - '0';
                if (digit < 0 || digit > 9 || (i - first >= 18 && value > (Long.MAX_VALUE - digit) / 10)) {
                    return OptionalLong.empty();
                }
                value = value * 10 + digit;
            }
            return first == end ? OptionalLong.empty() : OptionalLong.of(first > start ? -value : value);
        }

        public String text() {
            return Printable.cut(new String(bytes, start, Math.min(end - start, 160), StandardCharsets.UTF_8), 40);
        }

        public boolean isSameAs(Words other) {
            return Arrays.equals(bytes, start, end, other.source(), other.start, other.end);
        }

        private byte[] source() {
            return bytes;
        }

        public int offset() {
            return start;
        }

        public int line() {
            return line;
        }

        private static boolean isSpace(byte b) {
            return b == ' ' || (b >= '\t' && b <= '\r');
        }
    }
}
