package etude.problem.folder.files;

import etude.text.BadInput;
import etude.text.Message;
import etude.text.Printable;
import etude.text.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds and reads files in a package. Names come from listings, so any locale reaches them. */
public final class PackageFiles {
    private static final int LEVELS_ABOVE = 3;
    private static final int SKIMMED_BYTES = 1 << 18;

    private PackageFiles() {}

    /** The last part of the path. */
    public static String name(Path file) {
        if (file.getFileName() == null) {
            return file.toString();
        }
        String name = file.getFileName().toString();
        return name.indexOf('\ufffd') < 0
                ? name
                : UserFiles.name(file).replaceFirst("/$", "").replaceFirst(".*/", "");
    }

    /** What follows the last dot, with the dot, in lower case; empty if there is none. */
    public static String extension(Path file) {
        String name = name(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    /** A folder's entries by name, without hidden ones and what macOS leaves behind. Empty if it is no folder. */
    public static SortedMap<String, Path> entries(Path folder) {
        SortedMap<String, Path> entries = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return entries;
        }
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entry -> entries.put(name(entry), entry));
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (DirectoryIteratorException e) {
            throw unreadable(folder, new IOException(e));
        }
        entries.keySet()
                .removeIf(name -> name.startsWith(".") || name.equals("__MACOSX") || name.equals("__pycache__"));
        return entries;
    }

    /** The folder and all below it, parents first. Links are followed, except one back to a folder above. */
    public static List<Path> folders(Path top) {
        List<Path> found = new ArrayList<>();
        descend(top, new HashSet<>(), found);
        return found;
    }

    /** Every file in the folder and below it. */
    public static List<Path> filesUnder(Path top) {
        return folders(top).stream()
                .flatMap(folder -> entries(folder).values().stream())
                .filter(file -> !Files.isDirectory(file))
                .toList();
    }

    private static void descend(Path folder, Set<Path> above, List<Path> found) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try {
            Path real = folder.toRealPath();
            if (above.stream().noneMatch(visited -> visited.startsWith(real))) {
                above.add(real);
                found.add(folder);
                entries(folder).values().forEach(entry -> descend(entry, above, found));
                above.remove(real);
            }
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    /** The file with this stem and the first of the extensions that exists. */
    public static Optional<Path> find(Path folder, String stem, String... extensions) {
        return Stream.of(extensions)
                .map(extension -> folder.resolve(stem + extension))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The nearest folders that hold the package, where a contest keeps what its problems share. */
    public static List<Path> foldersAbove(Path root) {
        return Stream.iterate(root.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .skip(1)
                .limit(LEVELS_ABOVE)
                .toList();
    }

    /** The start of a file that may not matter, to look for Latin words in. Empty if it cannot be read. */
    public static String skim(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Without its zero bytes, UTF-16 reads as any other encoding does.
            return new String(in.readNBytes(SKIMMED_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** The path from {@code top}, with slashes. */
    public static String nameWithin(Path top, Path file) {
        Deque<String> parts = new ArrayDeque<>();
        for (Path part = file; part != null && !part.equals(top); part = part.getParent()) {
            parts.addFirst(name(part));
        }
        return String.join("/", parts);
    }

    /** The size of a file that must be there. */
    public static long size(Path file) {
        if (!Files.isRegularFile(file)) {
            throw fault(Files.isSymbolicLink(file) ? "folder.broken-link" : "folder.not-a-file", file);
        }
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A fault of the package. The file is the message's first argument. */
    public static BadInput fault(String key, Path file, Object... details) {
        return new BadInput(about(key, file, details));
    }

    /** A message whose first argument is the file. Text from the package is made safe to print. */
    public static Message about(String key, Path file, Object... details) {
        return new Message(
                key,
                Stream.concat(Stream.of(UserFiles.shownName(file)), Stream.of(details))
                        .map(detail -> detail instanceof String text ? Printable.of(text) : detail)
                        .toList());
    }

    public static BadInput unreadable(Path file, IOException cause) {
        return fault("text.cannot-read", file, UserFiles.cause(cause));
    }
}
