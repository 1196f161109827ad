package etude.lesson;

import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where lessons are kept: in the jar, or in a teacher's folder. */
public sealed interface LessonFiles {
    String name();

    List<String> lessonIds();

    /** Empty if there is no such file. */
    Optional<String> read(String path);

    record Bundled() implements LessonFiles {
        @Override
        public String name() {
            return "lessons";
        }

        @Override
        public List<String> lessonIds() {
            return Stream.concat(Stream.of("tour"), Problems.all().stream().map(TaughtProblem::id))
                    .toList();
        }

        @Override
        public Optional<String> read(String path) {
            return Optional.ofNullable(LessonFiles.class.getResourceAsStream("/lessons/" + path))
                    .map(TextKind.DOCUMENT::read);
        }
    }

    record Folder(Path root) implements LessonFiles {
        @Override
        public String name() {
            return UserFiles.name(root);
        }

        @Override
        public List<String> lessonIds() {
            if (Files.isRegularFile(root)) {
                throw new BadInput("lesson.none", name());
            }
            try (Stream<Path> folders = Files.list(root)) {
                List<String> ids = folders.filter(folder -> Stream.of(Language.values())
                                .anyMatch(language -> Files.exists(folder.resolve(language.code() + ".md"))))
                        .map(folder -> new File(UserFiles.name(folder)).getName())
                        .sorted()
                        .toList();
                if (ids.isEmpty()) {
                    throw new BadInput("lesson.none", name());
                }
                return ids;
            } catch (IOException e) {
                throw new BadInput("text.cannot-read", name(), UserFiles.cause(e));
            }
        }

        @Override
        public Optional<String> read(String path) {
            return Optional.of(UserFiles.path(name() + "/" + path))
                    .filter(Files::exists)
                    .map(TextKind.DOCUMENT::read);
        }
    }
}
