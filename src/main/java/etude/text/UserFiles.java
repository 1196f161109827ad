package etude.text;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** File names as users type them, and file failures in words. */
public final class UserFiles {
    private static final Map<Path, Path> ZIPS_BY_FOLDER = new ConcurrentHashMap<>();

    private UserFiles() {}

    /**
     * The path that {@code typed} names. It may start at {@code ~}, or be as a terminal types a dragged file: quoted,
     * escaped as for a shell, or a {@code file:} address. A file that has the very name that was typed comes first.
     */
    public static Path typed(String typed) {
        String name = typed.strip();
        String meant = name.startsWith("file:///") ? withoutScheme(name) : unquoted(name);
        return inHome(meant.equals(name) || !new File(name).exists() ? meant : name);
    }

    private static Path inHome(String name) {
        return path(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    }

    private static String withoutScheme(String address) {
        try {
            return new File(new URI(address.replace(" ", "%20"))).getPath();
        } catch (URISyntaxException | IllegalArgumentException notAnAddress) {
            return address;
        }
    }

    private static String unquoted(String name) {
        boolean isPosix = Platform.current().isPosix();
        if (name.matches("\".*\"|'.*'")) {
            String inner = name.substring(1, name.length() - 1);
            // Within single quotes, a shell writes an apostrophe as '\'' or '"'"'.
            return isPosix ? inner.replace("'\\''", "'").replace("'\"'\"'", "'") : inner;
        }
        return isPosix ? name.replaceAll("\\\\(.)", "$1") : name;
    }

    /** Like {@link Path#of}, but it also reaches non-ASCII names when the JVM runs in the C locale. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (!Platform.current().isPosix() || name.indexOf('\0') >= 0) {
                throw new BadInput("text.bad-file-name", name);
            }
            // A file URI is turned into a path byte by byte, whatever the locale.
            StringBuilder uri = new StringBuilder(
                    name.startsWith("/") ? "file://" : Path.of("").toUri().toString());
            for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
                uri.append(b == '/' ? "/" : String.format("%%%02x", b));
            }
            return Path.of(URI.create(uri.toString()));
        }
    }

    /** The path as text, readable even where the locale cannot spell it. */
    public static String name(Path file) {
        String name = file.toString();
        return name.indexOf('\ufffd') < 0 ? name : file.toUri().getPath();
    }

    /** From now on, a file in the scratch folder is shown by its place in the zip that was unpacked there. */
    public static void showInside(Path zip, Path unpacked) {
        ZIPS_BY_FOLDER.put(unpacked, zip);
    }

    /** For a message only, as the name may lead into a zip. */
    public static String shownName(Path file) {
        return name(ZIPS_BY_FOLDER.entrySet().stream()
                .filter(unpacked -> file.startsWith(unpacked.getKey()))
                .map(unpacked -> unpacked.getValue().resolve(unpacked.getKey().relativize(file)))
                .findFirst()
                .orElse(file));
    }

    /** Writes a file whole or not at all. A link in its place is replaced, and what it led to is left alone. */
    public static void write(Path file, String text) {
        if (Files.isDirectory(file)) {
            throw new BadInput("text.is-folder", name(file));
        }
        try {
            replace(
                    file,
                    file.resolveSibling(".etude-" + UUID.randomUUID() + ".tmp"),
                    text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new BadInput("text.cannot-write", name(file), cause(e));
        }
    }

    /** Writes the bytes to {@code draft}, which must not exist, and then moves it over the file in one step. */
    public static void replace(Path file, Path draft, byte[] bytes) throws IOException {
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (channel) {
                Channels.newOutputStream(channel).write(bytes);
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static Message cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Message.of("text.no-such-file");
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("text.access-denied");
        }
        return Message.verbatim(Objects.toString(failure.getMessage(), failure.toString()));
    }
}
