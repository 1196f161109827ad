package etude.handin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zips for tests. */
public final class Zips {
    private Zips() {}

    /** Names and contents in turn; a content is a String or bytes. */
    public static byte[] of(Object... entries) {
        return in(StandardCharsets.UTF_8, entries);
    }

    /** Only with UTF-8 are the names marked as such. */
    public static byte[] in(Charset names, Object... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[i]));
                zip.write(
                        entries[i + 1] instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) entries[i + 1]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] withLastAsLink(byte[] zip) {
        return withLastHeader(zip, header -> header.put(5, (byte) 3).putInt(38, 0120777 << 16));
    }

    public static byte[] withLastEncrypted(byte[] zip) {
        return withLastHeader(zip, header -> header.put(8, (byte) (header.get(8) | 1)));
    }

    public static byte[] withLastSize(byte[] zip, long size) {
        return withLastHeader(zip, header -> header.putInt(24, (int) size));
    }

    private static byte[] withLastHeader(byte[] zip, Consumer<ByteBuffer> change) {
        int at = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        change.accept(ByteBuffer.wrap(zip).slice(at, 46).order(ByteOrder.LITTLE_ENDIAN));
        return zip;
    }
}
