package etude.console.input;

import etude.text.TextKind;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Keeps only as much of a line as shows that it is over the limit for data, so that none can fill the heap. */
final class BoundedLines extends FilterReader {
    private final long limit = TextKind.DATA.limit();
    private long bytesInLine;

    BoundedLines(Reader in) {
        super(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0) {
            int count = in.read(target, offset, length);
            if (count <= 0) {
                return count;
            }
            long bytes = bytesInLine;
            for (int i = 0; i < count; i++) {
                char c = target[offset + i];
                boolean endsLine = c == '\n' || c == '\r';
                if (endsLine || bytes <= limit) {
                    target[offset + kept++] = c;
                }
                bytes = endsLine ? 0 : bytes + (c < 0x80 ? 1 : 2);
            }
            bytesInLine = bytes;
        }
        return kept;
    }
}
