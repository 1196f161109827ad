package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.console.Sitting;
import etude.lesson.Activity;
import etude.lesson.Block;
import etude.lesson.Course;
import etude.lesson.Lesson;
import etude.lesson.LessonFiles;
import etude.lesson.Step;
import etude.storage.Transcript;
import etude.storage.TranscriptFormat;
import etude.text.Language;
import etude.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays transcripts/, which plays each lesson to its end in both languages. With -Drecord=true it records them afresh first. */
class TranscriptsTest {
    private static final Path FOLDER = Path.of("transcripts");
    private static final Map<String, String> BREAKING_INPUTS =
            Map.of("hypercheckers", "3 2 2 3 5", "hockey", "2 7 1 2 1 2 1 2 1 2 1 2 1 2 100 1");

    record Script(String file, Language language, List<String> entries, String ending) {}

    @TempDir
    Path home;

    static Stream<Named<Script>> scripts() {
        Course course = new Course(new LessonFiles.Bundled());
        Stream<Script> lessons = course.ids().stream()
                .flatMap(id -> Stream.of(Language.values()).map(language -> {
                    Lesson lesson = course.lesson(id, language);
                    return new Script(
                            id + "-" + language.code() + ".md",
                            language,
                            play(lesson),
                            Message.of("console.lesson-done", lesson.title()).in(language));
                }));
        String right = Corpus.read("hypercheckers/right/two-pointers.java").strip();
        Script why = new Script(
                "why.md",
                Language.EN,
                List.of(
                        "/lesson hypercheckers",
                        "/goto program",
                        right.replace("(long) values[left] * k", "values[left] * k"),
                        "/run",
                        "/check",
                        "/why",
                        "/step 3",
                        right,
                        "/run",
                        "/check"),
                "Accepted · 100 of 100");
        String slip = right.replace("values[right] <= limit", "values[right] < limit");
        Script where = new Script(
                "where.md",
                Language.EN,
                List.of(
                        "/lesson hypercheckers",
                        "/goto program",
                        slip,
                        "/check",
                        "/where",
                        "/where",
                        "/fix",
                        "/debug",
                        "/step loop",
                        "/step end",
                        "/origin total",
                        "",
                        right,
                        "/check"),
                "Accepted · 100 of 100");
        return Stream.concat(lessons, Stream.of(why, where, practice())).map(script -> Named.of(script.file, script));
    }

    /** From a lesson's end to its first problem, which is solved at the second try. */
    private static Script practice() {
        String right = """
                import java.util.*;

                public class Main {
                    public static void main(String[] args) {
                        Scanner in = new Scanner(System.in);
                        int n = in.nextInt();
                        int c = in.nextInt();
                        int[] w = new int[n];
                        for (int i = 0; i < n; i++) w[i] = in.nextInt();
                        Arrays.sort(w);
                        long pairs = 0;
                        int j = n - 1;
                        for (int i = 0; i < j; i++) {
                            while (j > i && w[i] + w[j] > c) j--;
                            pairs += j - i;
                        }
                        System.out.println(pairs);
                    }
                }""";
        return new Script(
                "practice.md",
                Language.EN,
                List.of(
                        "/lesson hypercheckers",
                        "/goto export",
                        "",
                        "",
                        "/hint",
                        right.replace("        Arrays.sort(w);\n", ""),
                        "/check",
                        right,
                        "/data random 5",
                        "/run",
                        "/check",
                        "",
                        "/lessons"),
                "Accepted · 100 of 100");
    }

    /** What a learner who gets everything right types. */
    private static List<String> play(Lesson lesson) {
        List<String> entries = new ArrayList<>(lesson.order() == 1 ? List.of() : List.of("/lesson " + lesson.id()));
        for (Step step : lesson.steps()) {
            Activity activity = step.activity().orElse(null);
            if (activity instanceof Activity.ComputedQuestion computed) {
                entries.add(spaced(
                        lesson.data().trace().question(computed.question()).answer()));
            } else if (activity instanceof Activity.Quiz quiz) {
                entries.add(spaced(quiz.answer()));
            } else if (activity instanceof Activity.TypedAnswer) {
                entries.add(lesson.data().answer().strip());
            } else if (activity instanceof Activity.BreakProgram) {
                entries.add(BREAKING_INPUTS.get(lesson.id()));
            } else if (activity instanceof Activity.Coding exercise) {
                entries.addAll(List.of(exercise.solution().text(), "/run", "/check"));
            } else if (Set.of("stepping", "two-pointers", "own-lanes").contains(step.id())) {
                entries.addAll(List.of("/step", "/step", "/at 2"));
            } else if (Set.of("own-pointers", "own-minutes").contains(step.id())) {
                entries.addAll(List.of(
                        "/debug",
                        "/step 3",
                        "/step loop",
                        "/step end",
                        step.id().equals("own-minutes") ? "/origin left" : "/origin right",
                        ""));
            } else if (step.id().equals("debug")) {
                entries.addAll(List.of(
                        step.blocks().stream()
                                .filter(Block.Code.class::isInstance)
                                .map(code -> ((Block.Code) code).text())
                                .findFirst()
                                .orElseThrow(),
                        "/debug",
                        "/step 5",
                        "/origin sum",
                        ""));
            }
            entries.add("");
        }
        return entries;
    }

    private static String spaced(List<Long> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void replaysWithNoDifference(Script script) throws IOException {
        Path file = FOLDER.resolve(script.file);
        if (Boolean.getBoolean("record")) {
            Files.deleteIfExists(file);
            Sitting.of(
                    home,
                    script.language,
                    Stream.concat(script.entries.stream(), Stream.of("/save " + file))
                            .toList());
        }
        Sitting recorded = new Sitting(TranscriptFormat.read(Files.readString(file)));

        assertThat(recorded.transcript().exchanges().stream().skip(1))
                .extracting(Transcript.Exchange::typed)
                .isEqualTo(script.entries);
        assertThat(recorded.all()).contains(script.ending);
        assertThat(recorded.all().contains("✗")).isEqualTo(script.file.matches("(wh|practice).*"));
        Outcome replay = Outcome.of("", "replay", file.toString());
        assertThat(replay.status()).as(replay.out()).isZero();
    }

    @Test
    void transcriptOfTheFirstReleaseOpensWhole() throws IOException {
        Transcript old = TranscriptFormat.read(Files.readString(Path.of("src/test/resources/transcripts/format-1.md")));
        assertThat(old.exchanges()).hasSize(11);
        assertThat(new Sitting(old).replies("/check").get(1)).contains("Accepted · 100 of 100");
    }

    @Test
    void everyTranscriptHasItsScript() {
        assertThat(FOLDER.toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        scripts().map(Named::getName).toList());
    }
}
