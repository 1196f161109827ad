package etude.handin;

import etude.text.BadInput;
import etude.text.Message;
import etude.text.UserFiles;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Writes a zip's entries under one folder. It makes only ordinary files and folders, so no path can lead out of it. */
final class ZipExtraction {
    private final String zipName;
    private final Path folder;
    private final ZipAllowance allowance;
    private final List<Message> leftOut = new ArrayList<>();
    private final byte[] buffer = new byte[1 << 14];

    ZipExtraction(String zipName, Path folder, ZipAllowance allowance) {
        this.zipName = zipName;
        this.folder = folder;
        this.allowance = allowance;
    }

    /** Returns a sentence for each entry that was not written. Every limit is checked before the first byte is. */
    List<Message> extract(File zip) {
        try {
            List<ZipHeader> headers = ZipHeader.allIn(zip.toPath(), allowance.entriesLeft())
                    .orElseThrow(() -> new BadInput("handin.too-many", zipName, allowance.kind.mostEntries));
            allowance.takeEntries(headers.size());
            if (headers.stream().anyMatch(ZipHeader::isEncrypted)) {
                throw new BadInput("handin.encrypted", zipName);
            }
            // Any bytes are a name in this charset; the true names are in the headers.
            try (ZipFile file = new ZipFile(zip, StandardCharsets.ISO_8859_1)) {
                if (file.size() != headers.size()) {
                    throw new ZipException("two directories");
                }
                forEachEntry(
                        file, headers, (header, entry) -> allowance.takeBytes(bytesToWrite(header, entry), zipName));
                forEachEntry(file, headers, (header, entry) -> extract(file, header, entry));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw refusal(e);
        }
        return leftOut;
    }

    private BadInput refusal(Exception cause) {
        return cause instanceof IOException failure && !(cause instanceof ZipException || cause instanceof EOFException)
                ? new BadInput("handin.cannot-unpack", zipName, UserFiles.cause(failure))
                : new BadInput("handin.damaged", zipName);
    }

    private void forEachEntry(ZipFile file, List<ZipHeader> headers, BiConsumer<ZipHeader, ZipEntry> action) {
        Enumeration<? extends ZipEntry> entries = file.entries();
        for (ZipHeader header : headers) {
            ZipEntry entry = entries.nextElement();
            if (!allowance.kind.ignores(header.name().replace('\\', '/'))) {
                action.accept(header, entry);
            }
        }
    }

    private long bytesToWrite(ZipHeader header, ZipEntry entry) {
        return entry.getSize() <= allowance.kind.mostBytesOf(header.name()) ? Math.max(0, entry.getSize()) : 0;
    }

    private void extract(ZipFile file, ZipHeader header, ZipEntry entry) {
        Optional<String> path = pathWithin(header.name());
        if (path.isEmpty()) {
            leftOut.add(Message.of("handin.leads-outside", header.name()));
            return;
        }
        try {
            Path target = UserFiles.path(UserFiles.name(folder) + "/" + path.get());
            boolean isFolder = header.name().matches("(?s).*[/\\\\]");
            Files.createDirectories(isFolder ? target : target.getParent());
            if (header.isLink()) {
                leftOut.add(Message.of("handin.link", header.name()));
            } else if (!isFolder) {
                write(file, header, entry, target);
            }
        } catch (FileSystemException | BadInput e) {
            leftOut.add(Message.of("handin.bad-name", header.name()));
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** With any root or drive taken off; empty if it has a {@code ..}, which Windows also takes with spaces after it. */
    private static Optional<String> pathWithin(String name) {
        List<String> parts = Stream.of(name.replaceFirst("^[A-Za-z]:", "").split("[/\\\\]"))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        return parts.stream().anyMatch(part -> part.matches("\\.\\.[. ]*"))
                ? Optional.empty()
                : Optional.of(String.join("/", parts));
    }

    private void write(ZipFile file, ZipHeader header, ZipEntry entry, Path target) throws IOException {
        long most = allowance.kind.mostBytesOf(header.name());
        try (FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (entry.getSize() <= most) {
                copy(file, entry, Channels.newOutputStream(out));
            } else if (most > 0) {
                // A hole just over the limit costs no disk, and is refused by its size when its pupil's turn comes.
                out.write(ByteBuffer.allocate(1), most);
            }
        }
        // A package's checker may come with scripts that build and run it.
        if (header.isExecutable() && allowance.kind == ZipKind.PROBLEM) {
            target.toFile().setExecutable(true);
        }
    }

    /** ZipFile checks neither the size nor the sum. */
    private void copy(ZipFile file, ZipEntry entry, OutputStream out) throws IOException {
        CRC32 sum = new CRC32();
        long left = entry.getSize();
        try (InputStream in = file.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0 && count <= left; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                sum.update(buffer, 0, count);
                left -= count;
            }
        }
        if (left != 0 || sum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
        }
    }
}
