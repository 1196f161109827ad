package etude.engine.run;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a run wrote: bytes that came with its report, or else a file. Only an ordinary file counts, since through a link
 * the console would read for the program what the program itself cannot, such as a test's answer.
 */
record WrittenBytes(Optional<byte[]> sent, File file) {
    private static final int CHUNK = 1 << 16;

    long length() {
        if (sent.isPresent()) {
            return sent.get().length;
        }
        return Files.isRegularFile(file.toPath(), LinkOption.NOFOLLOW_LINKS) ? file.length() : 0;
    }

    byte[] head(long length) throws IOException {
        byte[] bytes = Arrays.copyOf(sent.orElse(new byte[0]), (int) length);
        if (length > 0 && sent.isEmpty()) {
            readInto(bytes);
        }
        return bytes;
    }

    /** Should the file have become a pipe just now, opening it both ways does not wait, and reading by position fails. */
    private void readInto(byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file.toPath(), StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            for (int at = 0; at < bytes.length; ) {
                int count = channel.read(ByteBuffer.wrap(bytes, at, Math.min(CHUNK, bytes.length - at)), at);
                if (count < 0) {
                    throw new EOFException(file.getName());
                }
                at += count;
            }
        }
    }
}
