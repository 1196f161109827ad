package etude.grade;

import etude.engine.project.SourceFolder;
import etude.handin.UnpackedZip;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pupils in a teacher's folder or zip. It reads names alone; a pupil's files are read when their turn comes. */
public final class ClassFolder implements AutoCloseable {
    private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");
    private static final int MOST_LEFT_OUT = 10;

    private final Optional<UnpackedZip> zip;
    private final List<String> passedOver = new ArrayList<>();
    private final Map<PupilKey, List<Pupil.HandedIn>> work = new LinkedHashMap<>();

    /** Only a learning system's entries are joined, so {@code entry} is empty for those alone. */
    private record PupilKey(String name, Optional<String> id, String entry) {}

    private ClassFolder(Optional<UnpackedZip> zip) {
        this.zip = zip;
    }

    public static ClassFolder open(Path folderOrZip) {
        ClassFolder found = new ClassFolder(
                UnpackedZip.isZip(folderOrZip) ? Optional.of(UnpackedZip.ofClass(folderOrZip)) : Optional.empty());
        try {
            found.addAll(found.unwrapped(found.zip.map(UnpackedZip::folder).orElse(folderOrZip)));
            if (found.work.isEmpty()) {
                throw new BadInput("grade.nobody", UserFiles.name(folderOrZip));
            }
            return found;
        } catch (BadInput e) {
            found.close();
            throw e;
        }
    }

    /** The entries of the class, which zipping or unpacking may have put inside a folder or several. */
    private List<Path> unwrapped(Path top) {
        Path folder = Stream.iterate(
                        Optional.of(top), Optional::isPresent, outer -> outer.flatMap(ClassFolder::onlyFolderIn))
                .flatMap(Optional::stream)
                .filter(ClassFolder::isDownload)
                .findFirst()
                .or(() -> zip.flatMap(any -> onlyFolderIn(top)))
                .orElse(top);
        List<Path> entries = new ArrayList<>(entriesOf(folder));
        if (!folder.equals(top)) {
            // Only to be named as passed over.
            entriesOf(top).stream().filter(entry -> !folder.startsWith(entry)).forEach(entries::add);
        }
        return entries;
    }

    private static Optional<Path> onlyFolderIn(Path folder) {
        List<Path> work = entriesOf(folder).stream()
                .filter(entry -> isFromDownload(entry) || mayBeWork(entry, SourceFolder.nameOf(entry)))
                .limit(2)
                .toList();
        return work.stream()
                .filter(only -> work.size() == 1 && Files.isDirectory(only, LinkOption.NOFOLLOW_LINKS))
                .filter(only -> Files.isReadable(only) && !isOnePupils(only))
                .findFirst();
    }

    private static boolean isDownload(Path folder) {
        return entriesOf(folder).stream().anyMatch(ClassFolder::isFromDownload);
    }

    private static boolean isFromDownload(Path entry) {
        return HandInName.of(SourceFolder.nameOf(entry)).isPresent();
    }

    /** No pupil is called Main or src. */
    private static boolean isOnePupils(Path folder) {
        return isFromDownload(folder)
                || Files.exists(folder.resolve("Main.java"))
                || Files.exists(folder.resolve("src"));
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !isLitter(SourceFolder.nameOf(entry)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInput(
                    "text.cannot-read",
                    UserFiles.name(folder),
                    e instanceof NotDirectoryException ? Message.of("grade.not-folder-or-zip") : UserFiles.cause(e));
        }
    }

    private static boolean isLitter(String name) {
        // A dot may stand for the first name of a pupil who has only one.
        boolean isHidden = name.startsWith(".")
                && !SourceFolder.isJava(name)
                && HandInName.of(name).isEmpty();
        return isHidden
                || name.startsWith("._")
                || name.endsWith(".class")
                || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }

    private void addAll(List<Path> entries) {
        Set<String> notCanvas = uploadsOfSeveralFiles(entries);
        for (Path path : entries) {
            String entry = SourceFolder.nameOf(path);
            Optional<HandInName> download = HandInName.of(entry)
                    .filter(name -> name.upload().filter(notCanvas::contains).isEmpty());
            if (download.isPresent()) {
                HandInName name = download.get();
                add(
                        new PupilKey(name.pupil(), name.id(), ""),
                        new Pupil.HandedIn(path, entry, name.ownName(), name.isTypedText()));
            } else if (mayBeWork(path, entry)) {
                add(
                        new PupilKey(Files.isDirectory(path) ? entry : stemOf(entry), Optional.empty(), entry),
                        new Pupil.HandedIn(path, entry, entry, false));
            } else {
                passedOver.add(entry);
            }
        }
    }

    /** {@code hw_1_2025_Ann.java} and {@code hw_1_2025_Bob.java} only look as if they came from Canvas. */
    private static Set<String> uploadsOfSeveralFiles(List<Path> entries) {
        Map<String, String> fileOf = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (Path entry : entries) {
            HandInName.of(stemOf(SourceFolder.nameOf(entry)))
                    .ifPresent(name -> name.upload()
                            .filter(upload -> !fileOf.computeIfAbsent(upload, any -> name.ownName())
                                    .equals(name.ownName()))
                            .ifPresent(shared::add));
        }
        return shared;
    }

    private static String stemOf(String entry) {
        return entry.replaceFirst("(?i)\\.(java|zip)$", "");
    }

    /** A folder called {@code out} is an IDE's, unless there is Java in it. */
    private static boolean mayBeWork(Path path, String entry) {
        if (!Files.isDirectory(path)) {
            return SourceFolder.isJava(entry) || UnpackedZip.isZipName(entry);
        }
        try {
            return !SourceFolder.isBuildOutput(entry)
                    || !SourceFolder.javaFiles(path).isEmpty();
        } catch (BadInput forItsRow) {
            return true;
        }
    }

    private void add(PupilKey pupil, Pupil.HandedIn part) {
        work.computeIfAbsent(pupil, any -> new ArrayList<>()).add(part);
    }

    /** In alphabetical order. */
    public List<Pupil> pupils() {
        Map<String, Long> bearers =
                work.keySet().stream().collect(Collectors.groupingBy(PupilKey::name, Collectors.counting()));
        return work.entrySet().stream()
                .map(pupil -> new Pupil(
                        pupil.getKey().name,
                        pupil.getKey().id,
                        bearers.getOrDefault(pupil.getKey().name, 0L) > 1,
                        List.copyOf(pupil.getValue())))
                .sorted(Comparator.comparing(Pupil::name, Collator.getInstance(Locale.forLanguageTag("ru")))
                        .thenComparing(Pupil::firstEntry))
                .toList();
    }

    /** Names what was not read, so that a teacher can see whether any of it was somebody's work. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        List<Pupil.HandedIn> parts =
                work.values().stream().flatMap(List::stream).toList();
        if (parts.size() == 1
                && !SourceFolder.isJava(parts.get(0).entry())
                && !isOnePupils(parts.get(0).path())) {
            notes.add(Message.of("grade.only-one", parts.get(0).entry()));
        }
        if (!passedOver.isEmpty()) {
            notes.add(Message.of("grade.passed-over", String.join(", ", passedOver)));
        }
        List<Message> leftOut = zip.map(UnpackedZip::leftOut).orElse(List.of());
        leftOut.stream().limit(MOST_LEFT_OUT).forEach(notes::add);
        if (leftOut.size() > MOST_LEFT_OUT) {
            notes.add(Message.of("grade.more-left-out", leftOut.size() - MOST_LEFT_OUT));
        }
        return notes;
    }

    @Override
    public void close() {
        zip.ifPresent(UnpackedZip::close);
    }
}
