package etude.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A kind of text that users hand in, with the size above which it is refused. */
public enum TextKind {
    DATA(64, "text.data-too-large"),
    SOURCE(1, "text.source-too-large"),
    DOCUMENT(64, "text.document-too-large");

    private final int megabytes;
    private final String tooLargeKey;

    TextKind(int megabytes, String tooLargeKey) {
        this.megabytes = megabytes;
        this.tooLargeKey = tooLargeKey;
    }

    /** The limit in bytes. */
    public int limit() {
        return megabytes << 20;
    }

    public boolean isExceededBy(String text) {
        return text.length() > limit()
                || (text.length() > limit() / 3 && text.getBytes(StandardCharsets.UTF_8).length > limit());
    }

    public Message tooLarge() {
        return Message.of(tooLargeKey, megabytes);
    }

    public Reader open(InputStream in) {
        return new DecodingReader(in, limit(), tooLarge());
    }

    public Reader open(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInput("text.is-folder", file);
            }
            if (Files.size(file) > limit()) {
                throw new BadInput(tooLarge());
            }
            return open(Files.newInputStream(file));
        } catch (IOException e) {
            throw new BadInput("text.cannot-read", UserFiles.name(file), UserFiles.cause(e));
        }
    }

    /** The whole file, with {@code \n} for every kind of line end. */
    public String read(Path file) {
        return drain(open(file));
    }

    public String read(InputStream in) {
        return drain(open(in));
    }

    private static String drain(Reader reader) {
        try (reader) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return withUnixLineEnds(text.toString());
        } catch (IOException e) {
            throw new BadInput("text.read-failed", UserFiles.cause(e));
        }
    }

    public static String withUnixLineEnds(String text) {
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
}
