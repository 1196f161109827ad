package etude.problem.folder.check;

import etude.problem.folder.files.TextChunks;
import etude.text.Output;
import etude.text.TextKind;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A temporary folder in which a checker is built or run. */
public record WorkFolder(Path path) implements AutoCloseable {
    private static final int HEAD_BYTES = 1 << 16;

    /** The start of a file that a program may have written; empty if it did not. */
    String head(String name) throws IOException {
        if (!Files.isRegularFile(path.resolve(name))) {
            return "";
        }
        try (InputStream in = Files.newInputStream(path.resolve(name))) {
            byte[] start = in.readNBytes(HEAD_BYTES);
            String text = new String(start, StandardCharsets.UTF_8);
            // An old Russian checker prints what its source holds. The last letter may only have been cut.
            boolean isUtf8 = text.lastIndexOf('\ufffd', text.length() - 2) < 0;
            return TextKind.withUnixLineEnds(isUtf8 ? text : new String(start, Charset.forName("windows-1251")))
                    .strip();
        }
    }

    void put(String name, TextChunks text) throws IOException {
        try (InputStream bytes = text.bytes()) {
            Files.copy(bytes, path.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    public static WorkFolder temporary() throws IOException {
        return new WorkFolder(Files.createTempDirectory("etude-checker"));
    }

    public Path put(String name, String text) throws IOException {
        return Files.writeString(path.resolve(name), text);
    }

    public Path put(String name, Output text) throws IOException {
        return put(name, TextKind.withUnixLineEnds(text.text()));
    }

    long bytes() {
        return contents().stream().mapToLong(file -> file.toFile().length()).sum();
    }

    private List<Path> contents() {
        try (Stream<Path> files = Files.walk(path)) {
            return files.toList();
        } catch (IOException | UncheckedIOException gone) {
            // The folder was moved into the cache, or a running program removed a file of its own.
            return List.of();
        }
    }

    @Override
    public void close() {
        contents().stream().sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
}
