package etude.generated;

import etude.problem.folder.statement.StatementFiles;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.TextKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The problem folders that come with Étude, under names such as {@code practice/canoe}. */
public final class Practice {
    public static final String PREFIX = "practice/";

    private static final String ORDER = "/lessons/practice/order.txt";

    private Practice() {}

    /** Each line of the file is a lesson's id, a colon, and its problems from the easiest. */
    private static Map<String, List<String>> byLesson() {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        TextKind.DOCUMENT
                .read(Objects.requireNonNull(Practice.class.getResourceAsStream(ORDER)))
                .lines()
                .map(line -> line.split(":? +"))
                .forEach(words -> ids.put(
                        words[0],
                        Stream.of(words).skip(1).map(name -> PREFIX + name).toList()));
        return ids;
    }

    public static List<String> ids() {
        return byLesson().values().stream().flatMap(List::stream).toList();
    }

    public static List<String> after(String lessonId) {
        return byLesson().getOrDefault(lessonId, List.of());
    }

    /** The lesson that a problem follows. */
    public static Optional<String> lessonOf(String id) {
        return byLesson().entrySet().stream()
                .filter(lesson -> lesson.getValue().contains(id))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Empty unless {@code id} begins as those of the practice problems do. */
    public static Optional<Path> folderOf(String id) {
        if (!id.startsWith(PREFIX)) {
            return Optional.empty();
        }
        if (!ids().contains(id)) {
            throw new BadInput("generated.no-practice", id, String.join(", ", ids()));
        }
        return Optional.of(Root.FOLDER.resolve(id.substring(PREFIX.length())));
    }

    public static String title(String id, Language language) {
        return StatementFiles.in(folderOf(id).orElseThrow()).title(language, Map.of(), id);
    }

    /** What a learner's program may start from. */
    public static String starter() {
        return TextKind.SOURCE.read(Root.FOLDER.resolve("Starter.java")).stripTrailing();
    }

    /** Apart, so that the jar is opened as a file system only when a problem is wanted. */
    private static final class Root {
        static final Path FOLDER = locate();

        private static Path locate() {
            URL classes = Practice.class.getProtectionDomain().getCodeSource().getLocation();
            try {
                Path home = Path.of(classes.toURI());
                return Files.isDirectory(home)
                        ? home.resolve("lessons/practice")
                        : FileSystems.newFileSystem(home).getPath("/lessons/practice");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (URISyntaxException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
