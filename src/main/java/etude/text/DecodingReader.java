package etude.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with one,
 * or windows-1251. It streams, so a bad header is seen before the rest of a file is read.
 */
public final class DecodingReader extends Reader {
    private static final int CHUNK = 1 << 16;

    private final InputStream in;
    private final long limit;
    private final Message tooLarge;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).flip();
    private final CharBuffer chars = CharBuffer.allocate(CHUNK).flip();
    private @Nullable CharsetDecoder decoder;
    private long total;
    private boolean ended;

    /** More than {@code limit} bytes are refused with {@code tooLarge}. */
    DecodingReader(InputStream in, long limit, Message tooLarge) {
        this.in = in;
        this.limit = limit;
        this.tooLarge = tooLarge;
    }

    /** For lines that arrive one by one, as on a pipe. */
    public DecodingReader(InputStream in) {
        this(in, Long.MAX_VALUE, Message.verbatim(""));
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public boolean ready() throws IOException {
        return chars.hasRemaining() || in.available() > 0;
    }

    private void decodeMore() throws IOException {
        boolean atStart = total == 0;
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        total += Math.max(count, 0);
        if (total > limit) {
            throw new BadInput(tooLarge);
        }
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        if (decoder == null) {
            Charset charset = atStart ? wideCharset() : null;
            charset = charset != null ? charset : narrowCharset();
            if (charset != null) {
                decoder = charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE);
            }
        }
        // Until the first byte above ASCII, UTF-8 and windows-1251 agree and the choice can wait.
        (decoder != null ? decoder : StandardCharsets.UTF_8.newDecoder()).decode(bytes, chars.clear(), ended);
        chars.flip();
        if (atStart && chars.hasRemaining() && chars.get(0) == '\ufeff') {
            chars.get();
        }
    }

    private @Nullable Charset wideCharset() {
        if (startsWith(0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        // In UTF-16 the high byte of a Latin letter is 0 and of a Cyrillic one 4; narrow text has neither.
        int[] highBytes = new int[2];
        int seen = Math.min(bytes.limit(), 256);
        for (int i = 0; i < seen; i++) {
            highBytes[i % 2] += bytes.get(i) == 0 || bytes.get(i) == 4 ? 1 : 0;
        }
        if (startsWith(0xff, 0xfe) || (seen >= 4 && highBytes[1] > seen / 3)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(0xfe, 0xff) || (seen >= 4 && highBytes[0] > seen / 3)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private @Nullable Charset narrowCharset() {
        byte[] array = bytes.array();
        int seen = 0;
        for (int i = 0, end = bytes.limit(); i < end; i++) {
            seen |= array[i];
        }
        if (seen >= 0) {
            return null;
        }
        StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .decode(bytes.duplicate(), chars.clear(), ended);
        long unusual = chars.flip().chars().filter(c -> c > 0x7f).count();
        long malformed = chars.chars().filter(c -> c == '\ufffd').count();
        // The start of a character, cut off by the end of the chunk, proves nothing yet.
        if (unusual == 0) {
            return null;
        }
        // Windows-1251 is nearly all malformed as UTF-8; a stray byte among sound characters is only that.
        return 4 * malformed > unusual ? Charset.forName("windows-1251") : StandardCharsets.UTF_8;
    }

    private boolean startsWith(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.limit() || (bytes.get(i) & 0xff) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
