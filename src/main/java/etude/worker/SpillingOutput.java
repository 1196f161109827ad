package etude.worker;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps short output in memory, since opening a file costs more than most runs do. Longer output goes to its file. */
final class SpillingOutput extends OutputStream {
    private static final int KEPT_BYTES = 1 << 16;

    private final File file;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private @Nullable OutputStream spilled;
    private long size;
    private boolean closed;

    SpillingOutput(File file) {
        this.file = file;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (closed) {
            throw new IOException("Stream Closed");
        }
        if (spilled == null && size + length > KEPT_BYTES) {
            spilled = new FileOutputStream(file);
            kept.writeTo(spilled);
        }
        (spilled == null ? kept : spilled).write(bytes, offset, length);
        size += length;
    }

    synchronized long size() {
        return size;
    }

    /** All that was written, unless it is in the file. */
    synchronized Optional<byte[]> kept() {
        return spilled == null ? Optional.of(kept.toByteArray()) : Optional.empty();
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (spilled != null) {
            spilled.close();
        }
    }
}
