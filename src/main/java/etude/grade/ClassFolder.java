package etude.grade;

import etude.engine.source.Source;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pupils in a teacher's folder: a Java file for each, or a subfolder for each.
 *
 * @param passedOver what else is in it, so that a teacher can see whether any of that was somebody's work
 */
public record ClassFolder(List<Pupil> pupils, List<String> passedOver) {
    private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "bin", "node_modules");
    private static final int DEEPEST = 20;

    public static ClassFolder read(Path folder) {
        ClassFolder found = new ClassFolder(new ArrayList<>(), new ArrayList<>());
        try (Stream<Path> entries = Files.list(folder)) {
            entries.filter(entry -> !isLitter(entry)).forEach(found::add);
        } catch (IOException e) {
            throw new BadInput(
                    "text.cannot-read",
                    UserFiles.name(folder),
                    e instanceof NotDirectoryException ? Message.of("grade.not-a-folder") : UserFiles.cause(e));
        }
        if (found.pupils.isEmpty()) {
            throw new BadInput("grade.nobody", UserFiles.name(folder));
        }
        Collator alphabet = Collator.getInstance(Locale.forLanguageTag("ru"));
        found.pupils.sort(Comparator.comparing(Pupil::name, alphabet).thenComparing(Pupil::file));
        found.passedOver.sort(alphabet);
        return found;
    }

    private void add(Path entry) {
        String name = nameOf(entry);
        if (Files.isDirectory(entry)) {
            Pupil pupil = inSubfolder(new Pupil(name, name, entry, Optional.empty()));
            boolean isBuildOutput = BUILD_OUTPUT.contains(name)
                    && pupil.obstacle()
                            .filter(it -> it.kind() == Pupil.Obstacle.Kind.NO_PROGRAM)
                            .isPresent();
            if (isBuildOutput) {
                passedOver.add(name);
            } else {
                pupils.add(pupil);
            }
        } else if (isJava(entry)) {
            pupils.add(new Pupil(name.substring(0, name.length() - ".java".length()), name, entry, Optional.empty()));
        } else if (!name.endsWith(".class")) {
            passedOver.add(name);
        }
    }

    /** The one file with a main, or else the one Java file. Copies of one text count once. */
    private static Pupil inSubfolder(Pupil pupil) {
        List<String> others = new ArrayList<>();
        List<Pupil> sources = new ArrayList<>();
        try {
            collect(pupil, DEEPEST, sources, others);
        } catch (IOException e) {
            return pupil.stoppedBy(Pupil.Obstacle.Kind.UNREADABLE, UserFiles.cause(e));
        }
        Set<String> texts = new HashSet<>();
        List<Pupil> programs = sources.stream()
                .filter(source -> programIn(source.path()).filter(texts::add).isPresent())
                .toList();
        if (programs.size() == 1 || (programs.isEmpty() && sources.size() == 1)) {
            return (programs.isEmpty() ? sources : programs).get(0);
        }
        List<String> named = programs.isEmpty()
                ? Stream.concat(sources.stream().map(Pupil::file), others.stream())
                        .toList()
                : programs.stream().map(Pupil::file).toList();
        return pupil.stoppedBy(
                programs.isEmpty() ? Pupil.Obstacle.Kind.NO_PROGRAM : Pupil.Obstacle.Kind.SEVERAL_PROGRAMS,
                Message.verbatim(named.stream()
                        .limit(5)
                        .map(file -> file.substring(pupil.file().length() + 1))
                        .collect(Collectors.joining(", "))));
    }

    /** Links are not followed, since one could lead to another pupil's work. */
    private static void collect(Pupil within, int depth, List<Pupil> sources, List<String> others) throws IOException {
        try (Stream<Path> entries = Files.list(within.path())) {
            for (Path entry : entries.filter(path -> !isLitter(path)).sorted().toList()) {
                Pupil part = new Pupil(within.name(), within.file() + "/" + nameOf(entry), entry, Optional.empty());
                if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (isJava(entry) && !Files.isSymbolicLink(entry)) {
                        sources.add(part);
                    } else {
                        others.add(part.file());
                    }
                } else if (depth > 0
                        && !BUILD_OUTPUT.contains(nameOf(entry))
                        && !part.file().endsWith("/src/test")) {
                    collect(part, depth - 1, sources, others);
                }
            }
        }
    }

    private static Optional<String> programIn(Path file) {
        try {
            return Optional.of(textOf(file)).filter(text -> new Source(Source.FILE, text).isProgram());
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    /** A named pipe would never end. */
    static String textOf(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInput("text.cannot-read", nameOf(file), Message.of("grade.not-a-file"));
        }
        return TextKind.SOURCE.read(file);
    }

    private static boolean isJava(Path file) {
        return nameOf(file).toLowerCase(Locale.ROOT).endsWith(".java");
    }

    private static boolean isLitter(Path entry) {
        return (nameOf(entry).startsWith(".")
                        && (!isJava(entry) || nameOf(entry).startsWith("._")))
                || LITTER.contains(nameOf(entry).toLowerCase(Locale.ROOT));
    }

    /** macOS stores "й" as two characters. */
    private static String nameOf(Path entry) {
        return Normalizer.normalize(new File(UserFiles.name(entry)).getName(), Normalizer.Form.NFC);
    }
}
