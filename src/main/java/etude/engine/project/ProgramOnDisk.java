package etude.engine.project;

import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.text.BadInput;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The program that a user means by a path. */
public final class ProgramOnDisk {
    private static final int MOST_NAMED = 5;

    private ProgramOnDisk() {}

    /** The one program in a folder, or the one that starts in a file. */
    public static Submission at(Path path) {
        if (Files.isDirectory(path)) {
            return onlyOne(SourceFolder.javaFiles(path), UserFiles.name(path));
        }
        String text = TextKind.SOURCE.read(path);
        Submission program = ProgramFinder.startingInFirst(SourceFolder.withNeighbours(path, text));
        return program.hasSeveralFiles() ? program : Submission.alone(new Source(Source.FILE, text));
    }

    /** The one program among the files of a folder or an archive, which {@code holder} names. */
    public static Submission onlyOne(List<SourceFile> files, String holder) {
        if (files.size() == 1) {
            // Should it have no main, the compiler will say what one looks like.
            return ProgramFinder.startingInFirst(files);
        }
        List<Submission> programs = ProgramFinder.among(files).programs();
        if (programs.isEmpty()) {
            throw new BadInput(files.isEmpty() ? "engine.no-java-files" : "engine.no-program", holder);
        }
        if (programs.size() > 1) {
            throw new BadInput(
                    "engine.several-programs",
                    holder,
                    programs.stream()
                                    .limit(MOST_NAMED)
                                    .flatMap(program -> program.source().file().stream())
                                    .collect(Collectors.joining(", "))
                            + (programs.size() > MOST_NAMED ? ", …" : ""));
        }
        return programs.get(0);
    }
}
