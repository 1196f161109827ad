package etude;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import etude.explain.Explainer;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.text.TextKind;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The learner programs in src/test/resources/programs. Their labels are model-labelled, without sight of the judge. */
public final class Corpus {
    private static final Path ROOT = Path.of("src/test/resources/programs");

    /** The known wrong ideas of our own lessons. */
    public static final Explainer.IdeaSource IDEAS = new Course(new LessonFiles.Bundled())::wrongIdeas;

    private Corpus() {}

    /** A right program with edits that give it one mistake; {@code passes}, {@code mistake} and {@code line} may be null. */
    public record Wrong(
            String name,
            String task,
            String base,
            List<List<String>> edits,
            String verdict,
            List<String> passes,
            String mistake,
            String line) {
        public String source(String problem) {
            String text = read(problem + "/" + base);
            for (List<String> edit : edits) {
                assertThat(text).containsOnlyOnce(edit.get(0));
                text = text.replace(edit.get(0), edit.get(1));
            }
            return text;
        }

        @Override
        public String toString() {
            return task + ": " + name;
        }
    }

    public static Path path(String name) {
        return ROOT.resolve(name);
    }

    public static String read(String name) {
        return TextKind.SOURCE.read(path(name));
    }

    public static List<String> list(String folder) {
        return Stream.of(path(folder).toFile().list())
                .sorted()
                .map(name -> folder + "/" + name)
                .toList();
    }

    public static List<Wrong> wrong(String problem) {
        return List.of(new Gson().fromJson(read(problem + "/wrong.json"), Wrong[].class));
    }

    public static String wrongSource(String problem, String name) {
        return wrong(problem).stream()
                .filter(wrong -> wrong.name.equals(name))
                .findFirst()
                .orElseThrow()
                .source(problem);
    }
}
