package etude.generated;

import etude.lesson.FolderHints;
import etude.problem.idea.IdeaReader;
import etude.problem.idea.WrongIdea;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The known wrong ideas of a folder: programs in {@code wrong}, with their sentences after the hints. */
final class FolderIdeas {
    private FolderIdeas() {}

    /** A folder may have its hints in one language alone, and that file then stands for both. */
    static List<WrongIdea> in(Path folder, IdeaReader.FlawListener flaws) {
        return new IdeaReader(
                        path -> Optional.of(folder.resolve(path))
                                .filter(Files::isRegularFile)
                                .map(TextKind.DOCUMENT::read),
                        flaws)
                .read(
                        language -> FolderHints.fileIn(folder, language)
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse(FolderHints.nameIn(language)),
                        List.of(),
                        List.of());
    }
}
