package etude.grade;

import etude.engine.compile.Submission;
import etude.engine.project.ProgramFinder;
import etude.engine.project.SourceFile;
import etude.engine.project.SourceFolder;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.handin.WorkFiles;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The programs in what one pupil handed in. */
final class PupilWork {
    private static final int MOST_NAMED = 5;

    private final WorkFiles files;

    /** From a file's path in the pupil's work to its path in the class's folder. */
    private final Map<String, String> inClass = new HashMap<>();

    private List<PupilProgram> programs = List.of();
    private List<PupilProgram> trials = List.of();
    private Optional<Message> refusal = Optional.empty();

    /** {@code path} is that of the file with main, within the pupil's work. */
    record PupilProgram(Submission submission, String path) {}

    private PupilWork(Pupil pupil) {
        files = new WorkFiles(pupil.firstEntry());
    }

    /** Typed text is mostly a remark to the teacher, so it is read only if the files hold no program. */
    static PupilWork of(Pupil pupil) {
        PupilWork work = new PupilWork(pupil);
        List<Pupil.HandedIn> uploaded =
                pupil.parts().stream().filter(part -> !part.isTypedText()).toList();
        try {
            uploaded.forEach(part -> work.add(part, uploaded));
            work.findPrograms();
            if (work.programs.isEmpty() && uploaded.size() < pupil.parts().size()) {
                pupil.parts().stream().filter(Pupil.HandedIn::isTypedText).forEach(work::addTypedText);
                work.findPrograms();
            }
        } catch (BadInput e) {
            work.refusal = Optional.of(e.reason());
        }
        return work;
    }

    private void add(Pupil.HandedIn part, List<Pupil.HandedIn> all) {
        boolean isNameTaken = all.stream()
                .anyMatch(other -> !other.equals(part) && other.ownName().equals(part.ownName()));
        String name = isNameTaken || part.ownName().isEmpty() ? part.entry() : part.ownName();
        String prefix = all.size() == 1 ? "" : name + "/";
        int before = files.sources().size();
        files.add(part.path(), prefix, name);
        boolean isOneFile = SourceFolder.isJava(name) && !Files.isDirectory(part.path());
        for (SourceFile added : files.sources().subList(before, files.sources().size())) {
            inClass.put(
                    added.path(),
                    isOneFile ? part.entry() : part.entry() + "/" + added.path().substring(prefix.length()));
        }
    }

    private void addTypedText(Pupil.HandedIn part) {
        if (Files.isDirectory(part.path())) {
            SourceFolder.forEachFile(part.path(), (path, file) -> addPage(file, path, part.entry() + "/" + path));
        } else {
            addPage(part.path(), part.ownName(), part.entry());
        }
    }

    private void addPage(Path file, String name, String pathInClass) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".html") && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            String text = TypedText.of(TextKind.SOURCE.read(file));
            if (new Source(Source.FILE, text).isProgram()) {
                files.addText(name, text);
                inClass.put(name, pathInClass);
                return;
            }
        }
        files.addOther(name);
    }

    private void findPrograms() {
        ProgramFinder.FoundPrograms found = ProgramFinder.among(files.sources());
        programs = withPaths(found.programs());
        trials = withPaths(found.trials());
    }

    private static List<PupilProgram> withPaths(List<Submission> programs) {
        return programs.stream()
                .map(found -> new PupilProgram(
                        found.hasSeveralFiles() ? found : alone(found.source().typed()),
                        found.source().file().orElseThrow()))
                .toList();
    }

    private static Submission alone(String text) {
        return Submission.alone(new Source(Source.FILE, text));
    }

    /** A pupil's only Java file is judged even with no main, so that the compiler says what is wrong with it. */
    List<PupilProgram> programs() {
        if (refusal.isPresent()) {
            return List.of();
        }
        return programs.isEmpty()
                        && files.sources().size() == 1
                        && files.unread().isEmpty()
                        && !isBlank()
                ? List.of(new PupilProgram(
                        alone(files.sources().get(0).text()),
                        files.sources().get(0).path()))
                : programs;
    }

    /** Those with a main that seems only to try something out. It is a guess, so {@code --best} judges them too. */
    List<PupilProgram> trials() {
        return trials;
    }

    private boolean isBlank() {
        return !files.sources().isEmpty()
                && files.sources().stream().allMatch(file -> file.text().isBlank());
    }

    /** For work that has no {@link #programs}. */
    Obstacle whyNoProgram() {
        Optional<Message> unread = refusal.or(this::firstUnread);
        if (unread.isPresent()) {
            return new Obstacle(Obstacle.Kind.UNREADABLE, unread.get());
        }
        if (isBlank()) {
            return new Obstacle(Obstacle.Kind.EMPTY, Message.verbatim(""));
        }
        Stream<String> all = Stream.concat(files.sources().stream().map(SourceFile::path), files.otherFiles().stream());
        return new Obstacle(Obstacle.Kind.NO_PROGRAM, Message.verbatim(listed(all.toList())));
    }

    Optional<Message> firstUnread() {
        return files.unread().stream().findFirst();
    }

    static String namesOf(List<PupilProgram> programs) {
        return listed(programs.stream().map(PupilProgram::path).toList());
    }

    private static String listed(List<String> paths) {
        return paths.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (paths.size() > MOST_NAMED ? ", …" : "");
    }

    String pathInClass(PupilProgram program) {
        return inClass.getOrDefault(program.path, program.path);
    }

    String pathInClass(PupilProgram program, Place place) {
        String path = place.file().orElse(program.path);
        return inClass.getOrDefault(path, path);
    }
}
