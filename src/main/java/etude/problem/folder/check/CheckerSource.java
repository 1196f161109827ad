package etude.problem.folder.check;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.TextKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A checker as the package has it.
 *
 * @param origin its file or folder, which faults name
 * @param files all that building it needs, by their names in the folder where it is built
 */
public record CheckerSource(Path origin, SortedMap<String, Path> files, PackageConstants constants) {
    private static final Set<String> HEADERS = Set.of(".h", ".hpp", ".hh");

    /** A Kattis program, which is one file or a whole folder. */
    public static CheckerSource ofProgram(Path program, PackageConstants constants) {
        SortedMap<String, Path> files = new TreeMap<>();
        if (!Files.isDirectory(program)) {
            files.put(PackageFiles.name(program), program);
        }
        PackageFiles.folders(program).stream()
                .flatMap(folder -> PackageFiles.entries(folder).values().stream())
                .filter(file -> !Files.isDirectory(file))
                .forEach(file -> files.put(PackageFiles.nameWithin(program, file), file));
        return new CheckerSource(program, files, constants);
    }

    /** One file among a jury's other programs, with the headers that the package has for it. */
    public static CheckerSource withHeaders(Path source, Path root) {
        SortedMap<String, Path> files = new TreeMap<>();
        Stream.of(root.resolve("files"), root, source.resolveSibling(""))
                .flatMap(folder -> PackageFiles.entries(folder).values().stream())
                .filter(file -> HEADERS.contains(PackageFiles.extension(file)) && Files.isRegularFile(file))
                .forEach(header -> files.put(PackageFiles.name(header), header));
        files.put(PackageFiles.name(source), source);
        return new CheckerSource(source, files, PackageConstants.NONE);
    }

    /** The names of the files with any of these extensions. */
    List<String> named(String... extensions) {
        return files.entrySet().stream()
                .filter(file -> List.of(extensions).contains(PackageFiles.extension(file.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A file as it is built. */
    byte[] content(String name) {
        Path file = Objects.requireNonNull(files.get(name));
        if (PackageFiles.size(file) > TextKind.DATA.limit()) {
            throw PackageFiles.fault("folder.checker-io", file, TextKind.DATA.tooLarge());
        }
        try {
            // This encoding gives every byte back as it was.
            String text = constants.fillIn(Files.readString(file, StandardCharsets.ISO_8859_1));
            return (text.startsWith("#!") ? text.replace("\r\n", "\n") : text).getBytes(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw PackageFiles.unreadable(file, e);
        }
    }

    String text(String name) {
        return new String(content(name), StandardCharsets.UTF_8);
    }
}
