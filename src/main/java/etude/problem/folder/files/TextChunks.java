package etude.problem.folder.files;

import etude.text.DecodingReader;
import etude.text.Output;
import etude.text.TextKind;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Text of any length, piece by piece, with {@code \n} for every line end and no byte-order mark. */
public final class TextChunks implements Closeable {
    private static final String CTRL_Z = "\032";

    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private String heldBack = "";

    private TextChunks(Reader reader) {
        this.reader = reader;
    }

    /** The file may be in any encoding that {@link DecodingReader} knows. */
    public static TextChunks of(Path file) throws IOException {
        return new TextChunks(new DecodingReader(Files.newInputStream(file)));
    }

    public static TextChunks of(Output output) {
        return new TextChunks(output.reader());
    }

    /** The whole text of a file. */
    public static String read(Path file) {
        try (TextChunks chunks = of(file)) {
            List<String> all = new ArrayList<>();
            for (String chunk = chunks.next(); !chunk.isEmpty(); chunk = chunks.next()) {
                all.add(chunk);
            }
            return String.join("", all);
        } catch (IOException e) {
            throw PackageFiles.unreadable(file, e);
        }
    }

    /** The next piece, which is empty only at the end. */
    public String next() throws IOException {
        while (true) {
            int count = reader.read(buffer);
            String text = heldBack + new String(buffer, 0, Math.max(count, 0));
            int end = text.length() - (count < 0 ? 0 : unfinishedLength(text));
            heldBack = text.substring(end);
            if (end > 0 || count < 0) {
                // Editors of DOS, in which old archives were made, end a file with Ctrl-Z.
                String whole = text.substring(0, count < 0 && text.endsWith(CTRL_Z) ? end - 1 : end);
                return whole.indexOf('\r') < 0 ? whole : TextKind.withUnixLineEnds(whole);
            }
        }
    }

    /** How much at the end may be the first half of a line end or of a character, or the mark of the end. */
    private static int unfinishedLength(String text) {
        if (text.endsWith("\r")) {
            return text.endsWith("\r\r") ? 2 : 1;
        }
        return text.endsWith(CTRL_Z) || (!text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1)))
                ? 1
                : 0;
    }

    /** The rest in UTF-8. Closing the stream closes this. */
    public InputStream bytes() {
        return new InputStream() {
            private InputStream chunk = InputStream.nullInputStream();

            @Override
            public int read() throws IOException {
                return filled().read();
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return length == 0 ? 0 : filled().read(target, offset, length);
            }

            private InputStream filled() throws IOException {
                if (chunk.available() == 0) {
                    chunk = new ByteArrayInputStream(next().getBytes(StandardCharsets.UTF_8));
                }
                return chunk;
            }

            @Override
            public void close() throws IOException {
                reader.close();
            }
        };
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
