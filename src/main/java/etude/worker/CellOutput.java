package etude.worker;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Collects what cells print. It keeps the beginning of a flood, and cannot be closed. */
final class CellOutput {
    private static final int KEPT_BYTES = 1 << 16;
    private static final long FLOOD_BYTES = 16L << 20;

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private long written;

    private final OutputStream sink = new OutputStream() {
        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            add(bytes, offset, length);
        }
    };

    final PrintStream stream = new PrintStream(sink, true, StandardCharsets.UTF_8) {
        @Override
        public void close() {
            flush();
        }
    };

    private synchronized void add(byte[] bytes, int offset, int length) {
        pending.write(bytes, offset, (int) Math.max(0, Math.min(length, KEPT_BYTES - written)));
        written += length;
    }

    synchronized void begin() {
        written = 0;
    }

    synchronized boolean isFlooded() {
        return written > FLOOD_BYTES;
    }

    synchronized String take() {
        String text = pending.toString(StandardCharsets.UTF_8);
        pending.reset();
        return text;
    }

    /** Takes in what was written through {@code FileDescriptor.out}, and empties its file. */
    void absorb(File file) throws IOException {
        if (file.length() > 0) {
            try (InputStream in = new FileInputStream(file)) {
                sink.write(in.readNBytes(KEPT_BYTES));
            }
            new FileOutputStream(file).close();
        }
    }
}
