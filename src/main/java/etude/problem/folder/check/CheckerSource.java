package etude.problem.folder.check;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.TextKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
 * @param helpers the names of those that are not given to the compiler, which finds them if it wants them
 */
public record CheckerSource(
        Path origin, SortedMap<String, Path> files, Set<String> helpers, PackageConstants constants) {
    static final String TESTLIB4J = "ru.ifmo.testlib";
    private static final Set<String> PASCAL = Set.of(".dpr", ".pas", ".pp", ".inc");

    /** The extensions of the files that a source in one language can name. */
    private static final List<Set<String>> LANGUAGES =
            List.of(Set.of(".cpp", ".cc", ".cxx", ".c", ".h", ".hpp", ".hh"), PASCAL, Set.of(".py"), Set.of(".java"));

    private static final List<String> LIBRARIES =
            List.of("testlib.h", "testlib.pas", "testlib.inc", "testlib.py", "testlib4j.jar");

    /** A Kattis program, which is one file or a whole folder. */
    public static CheckerSource ofProgram(Path program, PackageConstants constants) {
        SortedMap<String, Path> files = new TreeMap<>();
        if (!Files.isDirectory(program)) {
            files.put(PackageFiles.name(program), program);
        }
        PackageFiles.filesUnder(program).forEach(file -> files.put(PackageFiles.nameWithin(program, file), file));
        return new CheckerSource(program, files, Set.of(), constants);
    }

    /** One file among a jury's other programs, with the headers, units and libraries that it names. */
    public static CheckerSource ofFile(Path source, Path root) {
        List<Path> nearby = nearby(source, root);
        SortedMap<String, Path> files = new TreeMap<>(Map.of(nameInBuild(source), source));
        for (Deque<Path> unread = new ArrayDeque<>(List.of(source)); !unread.isEmpty(); ) {
            String text = PackageFiles.skim(unread.remove()).toLowerCase(Locale.ROOT);
            for (Path other : nearby) {
                if (isNamedIn(text, other, source) && files.putIfAbsent(nameInBuild(other), other) == null) {
                    unread.add(other);
                }
            }
        }
        Set<String> helpers = new HashSet<>(files.keySet());
        helpers.remove(nameInBuild(source));
        return new CheckerSource(source, files, helpers, PackageConstants.NONE);
    }

    /** The nearest first. Outside the package only testlib is taken, and not from another user, as it will be run. */
    private static List<Path> nearby(Path source, Path root) {
        Stream<Path> inside = Stream.of(source.resolveSibling(""), root, root.resolve("files"), root.resolve("lib"))
                .flatMap(folder -> PackageFiles.entries(folder).values().stream());
        Stream<Path> outside = PackageFiles.foldersAbove(root).stream()
                .flatMap(folder -> Stream.of(folder, folder.resolve("lib")))
                .flatMap(folder -> LIBRARIES.stream().map(folder::resolve))
                .filter(library -> haveOneOwner(library, source));
        return Stream.concat(inside, outside).filter(Files::isRegularFile).toList();
    }

    private static boolean haveOneOwner(Path file, Path other) {
        try {
            return Files.getOwner(file).equals(Files.getOwner(other));
        } catch (IOException absent) {
            return false;
        }
    }

    private static boolean isNamedIn(String text, Path other, Path source) {
        String stem = PackageFiles.stem(other).toLowerCase(Locale.ROOT);
        if (PackageFiles.extension(other).equals(".jar")) {
            // A built checker holds a copy of the library.
            return PackageFiles.extension(source).equals(".java")
                    && text.contains(TESTLIB4J)
                    && stem.matches("testlib.*|check(er)?");
        }
        List<String> extensions = List.of(PackageFiles.extension(source), PackageFiles.extension(other));
        return text.contains(stem) && LANGUAGES.stream().anyMatch(language -> language.containsAll(extensions));
    }

    /** Pascal ignores the case of a unit's name, and its compiler looks for the file in lower case. */
    private static String nameInBuild(Path file) {
        String name = PackageFiles.name(file);
        return PASCAL.contains(PackageFiles.extension(file)) ? name.toLowerCase(Locale.ROOT) : name;
    }

    /** The names of the files with any of these extensions, without the helpers. */
    List<String> named(String... extensions) {
        return files.entrySet().stream()
                .filter(file -> List.of(extensions).contains(PackageFiles.extension(file.getValue())))
                .map(Map.Entry::getKey)
                .filter(name -> !helpers.contains(name))
                .toList();
    }

    /** A file as it is built. */
    byte[] content(String name) {
        Path file = Objects.requireNonNull(files.get(name));
        if (PackageFiles.size(file) > TextKind.DATA.limit()) {
            throw Checkers.fault("folder.checker-io", file, TextKind.DATA.tooLarge());
        }
        if (name.endsWith(".java")) {
            // The compiler is told to expect UTF-8, and a jury's comments are often in windows-1251.
            return constants.fillIn(TextKind.DATA.read(file)).getBytes(StandardCharsets.UTF_8);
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
