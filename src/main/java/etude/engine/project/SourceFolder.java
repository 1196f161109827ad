package etude.engine.project;

import etude.engine.source.Lexer;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.BadInput;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads the Java files of a project from the disk. One that cannot be read is passed over, as it may not be needed. */
public final class SourceFolder {
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "bin", "node_modules");
    private static final int DEEPEST = 20;
    public static final int MOST_FILES = 1000;
    public static final int MOST_MEGABYTES = 4;

    private SourceFolder() {}

    public static List<SourceFile> javaFiles(Path folder) {
        List<SourceFile> found = new ArrayList<>();
        forEachFile(folder, (path, file) -> {
            if (isJava(path) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                read(file, path).ifPresent(found::add);
            }
            if (isTooMuch(found)) {
                throw new BadInput("engine.too-much-java", UserFiles.name(folder), MOST_FILES, MOST_MEGABYTES);
            }
        });
        return found;
    }

    /** Whether it is far more than one person's work, and more than memory should be spent on. */
    private static boolean isTooMuch(List<SourceFile> files) {
        return files.size() > MOST_FILES
                || files.stream().mapToLong(file -> file.text().length()).sum() > MOST_MEGABYTES << 20;
    }

    /**
     * Gives each file with its path in the project, but for hidden files, tests and build output. A link is given as it
     * is and never followed, since it could lead to another's work.
     */
    public static void forEachFile(Path folder, BiConsumer<String, Path> reader) {
        try {
            walk(folder, "", reader);
        } catch (IOException e) {
            throw new BadInput("text.cannot-read", UserFiles.name(folder), UserFiles.cause(e));
        }
    }

    private static void walk(Path folder, String prefix, BiConsumer<String, Path> reader) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = nameOf(entry);
                if (name.startsWith(".") || name.equalsIgnoreCase("__MACOSX")) {
                    continue;
                }
                if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    reader.accept(prefix + name, entry);
                } else if (Files.isReadable(entry) && mayHoldSources(prefix, entry)) {
                    walk(entry, prefix + name + "/", reader);
                }
            }
        }
    }

    public static boolean isJava(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    public static boolean isBuildOutput(String folderName) {
        return BUILD_OUTPUT.contains(folderName);
    }

    /** Under {@code src}, a folder called {@code out} is a package. */
    private static boolean mayHoldSources(String prefix, Path folder) throws IOException {
        boolean isOutput = isBuildOutput(nameOf(folder)) && !("/" + prefix).contains("/src/");
        return prefix.split("/", -1).length <= DEEPEST && (!(isOutput || holdsTests(folder)) || isPackage(folder));
    }

    /** Whether a file in the folder says that it is a package, as in {@code package test;}. */
    private static boolean isPackage(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> isJava(nameOf(file)) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .limit(MOST_FILES)
                    .flatMap(file -> read(file, nameOf(file)).stream())
                    .map(file -> "." + new Source(Source.FILE, file.text()).packagePrefix())
                    .anyMatch(declared -> declared.endsWith("." + nameOf(folder) + "."));
        }
    }

    /** {@code src/test} does, unless it is all that {@code src} has: then it is a beginner's package of that name. */
    private static boolean holdsTests(Path folder) throws IOException {
        if (!folder.toAbsolutePath().normalize().endsWith(Path.of("src", "test"))) {
            return false;
        }
        try (Stream<Path> beside = Files.list(folder.resolve(".."))) {
            return beside.anyMatch(other -> !nameOf(other).matches("test|module-info\\.java|\\..*")
                    && (Files.isDirectory(other) || isJava(nameOf(other))));
        }
    }

    /**
     * A file, and then those that javac might look for when given only that one: {@code Name.java} for each name in the
     * code, in the folder of its own package or of one that it names. Their paths start at the root of the packages.
     */
    public static List<SourceFile> withNeighbours(Path file, String text) {
        Path main = file.toAbsolutePath().normalize();
        String packageFolders = new Source(Source.FILE, text).packagePrefix().replace('.', '/');
        Path folder = Objects.requireNonNull(main.getParent());
        boolean isInPlace = !packageFolders.isEmpty() && folder.endsWith(UserFiles.path(packageFolders));
        Path root = isInPlace
                ? folder.resolve(packageFolders.replaceAll("[^/]+", "..")).normalize()
                : folder;
        List<SourceFile> found =
                new ArrayList<>(List.of(new SourceFile((isInPlace ? packageFolders : "") + nameOf(main), text)));
        Set<String> tried = new HashSet<>(Set.of(found.get(0).path()));
        for (int next = 0; next < found.size() && !isTooMuch(found); next++) {
            for (String path : pathsNamedIn(found.get(next), root)) {
                Path neighbour = UserFiles.path(UserFiles.name(root) + "/" + path);
                if (tried.add(path) && Files.isRegularFile(neighbour)) {
                    read(neighbour, path).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static Set<String> pathsNamedIn(SourceFile file, Path root) {
        Source source = new Source(Source.FILE, file.text());
        List<String> folders =
                new ArrayList<>(List.of(file.path().substring(0, file.path().lastIndexOf('/') + 1)));
        source.members().stream()
                .filter(member ->
                        member.kind() == Member.Kind.IMPORT && member.path().matches("(?U)(?!java\\.)([\\w$]+\\.)+\\*"))
                .forEach(member -> folders.add(member.path().replace("*", "").replace('.', '/')));
        Set<String> paths = new TreeSet<>();
        folders.stream().skip(1).forEach(imported -> anyFileIn(root, imported).ifPresent(paths::add));
        String qualifier = "";
        String name = "";
        for (Token token : Lexer.code(source.text())) {
            if (token.kind() == Token.Kind.NAME) {
                name = qualifier + token.text();
                for (String folder : qualifier.isEmpty() ? folders : List.of("")) {
                    paths.add(folder + name + ".java");
                }
            }
            qualifier = token.is(".") && !name.isEmpty() ? name + "/" : "";
            name = token.kind() == Token.Kind.NAME ? name : "";
        }
        return paths;
    }

    /** It shows that an imported package exists, even if none of its classes is used. */
    private static Optional<String> anyFileIn(Path root, String folder) {
        try (Stream<Path> files = Files.list(UserFiles.path(UserFiles.name(root) + "/" + folder))) {
            return files.map(SourceFolder::nameOf)
                    .filter(SourceFolder::isJava)
                    .min(Comparator.naturalOrder())
                    .map(name -> folder + name);
        } catch (IOException noSuchPackage) {
            return Optional.empty();
        }
    }

    private static Optional<SourceFile> read(Path file, String path) {
        try {
            String text = TextKind.SOURCE.read(file);
            return TextKind.SOURCE.isExceededBy(text) ? Optional.empty() : Optional.of(new SourceFile(path, text));
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    /** macOS stores "й" as two characters. */
    public static String nameOf(Path entry) {
        return Normalizer.normalize(new File(UserFiles.name(entry)).getName(), Normalizer.Form.NFC);
    }
}
