package etude.handin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;

/**
 * What {@link java.util.zip.ZipFile} knows of an entry and does not tell: whether it is a link, and how its name is
 * encoded. The offsets are those of the central directory in PKWARE's APPNOTE.
 */
record ZipHeader(String name, boolean isLink, boolean isExecutable, boolean isEncrypted) {
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_SIGNATURE = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int END64_BYTES = 56;
    private static final int HEADER_BYTES = 46;
    private static final int LONGEST_COMMENT = 0xffff;

    /** On average, with the name. It bounds what is read of a zip that lies about its count. */
    private static final int MOST_BYTES_PER_HEADER = 400;

    /** In the order of {@code ZipFile.entries}; empty if there are more than {@code most}. */
    static Optional<List<ZipHeader>> allIn(Path zip, int most) throws IOException {
        try (FileChannel file = FileChannel.open(zip)) {
            Directory directory = directoryOf(file);
            if (directory.bytes > LONGEST_COMMENT + (long) most * MOST_BYTES_PER_HEADER) {
                return Optional.empty();
            }
            ByteBuffer all = read(file, directory.start, (int) directory.bytes);
            List<ZipHeader> headers = new ArrayList<>();
            for (int at = 0; at < all.limit() && headers.size() <= most; ) {
                headers.add(headerAt(all, at));
                at += HEADER_BYTES + all.getChar(at + 28) + all.getChar(at + 30) + all.getChar(at + 32);
            }
            return headers.size() > most ? Optional.empty() : Optional.of(headers);
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new ZipException(e.toString());
        }
    }

    private record Directory(long start, long bytes) {}

    private static Directory directoryOf(FileChannel file) throws IOException {
        long tailStart = Math.max(0, file.size() - LOCATOR_BYTES - END_BYTES - LONGEST_COMMENT);
        ByteBuffer tail = read(file, tailStart, (int) (file.size() - tailStart));
        int end = tail.limit() - END_BYTES;
        while (tail.getInt(end) != END_SIGNATURE) {
            end--;
        }
        long follower = tailStart + end;
        Directory directory = new Directory(
                Integer.toUnsignedLong(tail.getInt(end + 16)), Integer.toUnsignedLong(tail.getInt(end + 12)));
        if (end >= LOCATOR_BYTES && tail.getInt(end - LOCATOR_BYTES) == LOCATOR_SIGNATURE) {
            follower = tail.getLong(end - LOCATOR_BYTES + 8);
            ByteBuffer end64 = read(file, follower, END64_BYTES);
            directory = new Directory(end64.getLong(48), end64.getLong(40));
        }
        // A download that was cut short may end with the directory of a pupil's zip inside it.
        if (directory.bytes < 0 || directory.start + directory.bytes != follower) {
            throw new ZipException("the directory is out of place");
        }
        return directory;
    }

    private static ZipHeader headerAt(ByteBuffer all, int at) {
        int flags = all.getChar(at + 8);
        int mode = all.getInt(at + 38) >>> 16;
        byte[] name = new byte[all.getChar(at + 28)];
        all.get(at + HEADER_BYTES, name);
        return new ZipHeader(
                decoded(name, (flags & 0x800) != 0), (mode & 0170000) == 0120000, (mode & 0100) != 0, (flags & 1) != 0);
    }

    /**
     * Windows writes code page 866, and macOS and Linux often UTF-8 without saying so. A short Russian word in 866 can
     * be valid UTF-8 by chance, but Russian or European UTF-8 read as 866 always has box-drawing characters.
     */
    private static String decoded(byte[] name, boolean isMarkedUtf8) {
        String utf8 = new String(name, StandardCharsets.UTF_8);
        if (isMarkedUtf8 || utf8.chars().allMatch(c -> c < 0x80)) {
            return utf8;
        }
        String dos = new String(name, Charset.forName("IBM866"));
        return utf8.indexOf('\ufffd') < 0 && dos.matches("(?s).*[\u2500-\u259f].*") ? utf8 : dos;
    }

    private static ByteBuffer read(FileChannel file, long start, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, start + bytes.position()) < 0) {
                throw new ZipException("cut short");
            }
        }
        return bytes;
    }
}
