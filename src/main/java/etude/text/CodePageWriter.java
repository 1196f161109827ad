package etude.text;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.function.UnaryOperator;

/** Passes on what a code page has, and spells out the rest, so that nothing becomes a question mark. */
public final class CodePageWriter extends Writer {
    private final Writer out;
    private final CharsetEncoder encoder;
    private final UnaryOperator<String> spelling;

    /** What {@code spelling} leaves outside the code page is written as a Java and JSON escape. */
    public CodePageWriter(Writer out, Charset charset, UnaryOperator<String> spelling) {
        this.out = out;
        this.spelling = spelling;
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        String text = new String(characters, offset, length);
        for (char c : (encoder.canEncode(text) ? text : spelling.apply(text)).toCharArray()) {
            out.write(encoder.canEncode(c) ? String.valueOf(c) : String.format("\\u%04x", (int) c));
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
