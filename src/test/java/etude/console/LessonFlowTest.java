package etude.console;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.lesson.Activity;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.lesson.Step;
import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.storage.Transcript;
import etude.storage.TranscriptFormat;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LessonFlowTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyStepFitsOneScreen(Language language) {
        Course course = new Course(new LessonFiles.Bundled());
        List<String> entries = new ArrayList<>();
        for (String id : course.ids()) {
            entries.add("/lesson " + id);
            for (Step step : course.lesson(id, language).steps()) {
                entries.add("/goto " + step.id());
                step.activity()
                        .filter(activity ->
                                activity instanceof Activity.ComputedQuestion || activity instanceof Activity.Quiz)
                        .ifPresent(question -> entries.add("0"));
            }
        }

        assertThat(Sitting.of(home, language, entries).transcript().exchanges()).allSatisfy(exchange -> {
            List<String> lines = exchange.shown().get(0).text().strip().lines().toList();
            assertThat(lines)
                    .as("%s", exchange.typed())
                    .hasSizeLessThanOrEqualTo(23)
                    .allMatch(line -> line.length() < 80);
        });
    }

    @Test
    void whereBlamesAnEarlierExerciseOnlyIfItIsWrong() throws IOException {
        String right = Files.readString(Path.of("lessons/hypercheckers/solutions/scoresFor.java"));
        String caller = "long countScores(int[] cards, int k) {\n  return scoresFor(3, 0, 0) / (k - k);\n}";
        Sitting sitting = Sitting.of(
                home,
                "/lesson hypercheckers",
                right,
                caller,
                "/where",
                "long scoresFor(int count, int w, int t) { return 1 / w; }",
                caller,
                "/where");

        assertThat(sitting.replies("/where").get(0))
                .contains("Look at line 2 of cell 2.")
                .doesNotContain("allEqual");
        assertThat(sitting.replies("/where").get(1)).contains("Look at line 1 of cell 3.");
    }

    @Test
    void inputThatResemblesTheSharesIsNotCalledThem() throws IOException {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                Files.readString(Path.of("lessons/hockey/solutions/minutes.java")),
                "/debug",
                "/step end");

        assertThat(sitting.after("/debug")).contains("stamina").doesNotContain("minutes played");
        assertThat(sitting.after("/step end")).containsOnlyOnce("minutes played");
    }

    @Test
    void answerThatLacksANumberIsNoTry() {
        Sitting sitting = Sitting.of(home, "/lesson hockey", "/goto ribbon", "1 2", "1 2 3 4 5 7");

        assertThat(sitting.after("1 2")).isEqualTo("Type 6 numbers, on one line.");
        assertThat(sitting.after("1 2 3 4 5 7")).contains("Not quite");
    }

    @Test
    void badDataIsNamedAndTheEarlierDataStays() {
        Sitting sitting = Sitting.of(
                home,
                "/data",
                "3 4",
                "1 2",
                "4",
                "/data 5 2\n1 1 2 2O 3",
                "/data nowhere.txt",
                "/data sample 4",
                "/data random 2",
                "/show");

        assertThat(sitting.all())
                .contains(
                        "Line 2, card 4: \"2O\" is not a whole number. Your earlier data is still loaded.",
                        "Cannot read nowhere.txt: there is no such file",
                        "There is no sample 4",
                        "from 3 to 100 000");
        assertThat(sitting.after("/show")).contains("3 cards, k = 4", "Total: 6", "1:2:4");
    }

    @Test
    void questionFollowsTheDataAndAWrongAnswerGetsTheReason() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hypercheckers",
                "/goto window",
                "/data 5 3 2 4 9 12 13",
                "1 + 1",
                "4",
                "/goto window",
                "3");

        assertThat(sitting.after("/data 5 3 2 4 9 12 13"))
                .contains("How many values fit the window of 4")
                .doesNotContain("ends at");
        assertThat(sitting.after("1 + 1")).isEqualTo("2");
        assertThat(sitting.after("4")).contains("Not quite. The answer is 3.", "4 × 3 = 12", "ends at");
        assertThat(sitting.after("3")).contains("Right: 3.");
    }

    @Test
    void learnerCoachesAndBreaksAProgram() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                "/data sample 3",
                "/goto coach",
                "1610 1 2 3 4 5 7 0",
                "1610",
                "1 2 3 4 5 7",
                "2 1 7 8 2 5 6",
                "/lesson hypercheckers",
                "/goto break-division",
                "3 2 1 1 2",
                "3 2 2 3 5");

        assertThat(sitting.after("1610 1 2 3 4 5 7 0")).contains("7!", "Minute 2: player 7", "Try again");
        assertThat(sitting.after("2 1 7 8 2 5 6")).contains("Your schedule: Z = 1610", "Accepted");
        assertThat(sitting.after("3 2 1 1 2")).contains("right on that input");
        assertThat(sitting.after("3 2 2 3 5")).contains("You broke it");
    }

    @Test
    void steppingGoesBothWaysAtTheFullLimits() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                "/data random 500000",
                "/at 250000",
                "/step 5",
                "/back 5",
                "/at 500001",
                "/play",
                "/step");

        assertThat(sitting.after("/step 5")).contains("Minute 250005", "of 500 000");
        assertThat(sitting.after("/back 5")).isEqualTo(sitting.after("/at 250000"));
        assertThat(sitting.after("/at 500001")).contains("There is no minute 500001");
        assertThat(sitting.after("/play")).contains("Minute 500000").hasSizeLessThan(6000);
        assertThat(sitting.after("/step")).contains("This is the last frame");
    }

    @Test
    void skippingSuppliesWhatLaterStepsNeedAndIsRecordedApart() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hypercheckers",
                "/goto count-scores",
                "",
                "/hint",
                "/hint",
                "/hint",
                "/solution",
                "/skip",
                "countScores(cards, k)",
                "/prev",
                "/check",
                "/lessons",
                "/reset exercise",
                "y",
                "/goto 1",
                "/reset all",
                "n",
                "/reset all",
                "y",
                "/list");

        assertThat(sitting.after("")).contains("not solved yet");
        assertThat(sitting.replies("/hint").get(2)).contains("Hint 3 of 3");
        assertThat(sitting.after("countScores(cards, k)")).isEqualTo("9");
        assertThat(sitting.after("/check")).contains("Accepted");
        assertThat(sitting.after("/lessons"))
                .contains("windowSizes skipped", "countScores skipped, solution seen", "program to do");
        assertThat(sitting.after("n")).isEqualTo("Nothing was changed.");
        assertThat(sitting.replies("y").get(1)).contains("A tour of the console · 1 of 8");
        assertThat(sitting.after("/list")).contains("There are no cells yet");
    }

    @Test
    void secondEnterLeavesAnUnsolvedExercise() {
        assertThat(Sitting.of(home, "/lesson hockey", "/goto order", "", "")
                        .replies("")
                        .get(1))
                .contains("15 of");
    }

    @Test
    void whyDrawsTheLearnersOwnLanesAndOnlyBorrowsTheData() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                "/goto lanes",
                Corpus.wrongSource("hockey", "lanes in order of strength alone"),
                "/check",
                "/why",
                "n",
                "/prev");

        assertThat(sitting.after("/why")).containsPattern("Your schedule.*[0-9]! .*lanes\\(.*both leaves and enters");
        assertThat(sitting.after("n")).isEqualTo("n = 7");
        assertThat(sitting.after("/prev")).contains("9 players, M = 9");
    }

    @Test
    void editStartsFromTheStarterAndThenFromTheLatestAttempt() {
        Sitting sitting = Sitting.of(
                home, "/lesson hockey", "/goto order", "/edit", "$TEXT // one", "/edit", "$TEXT two", "/list 2");

        assertThat(sitting.after("/list 2"))
                .startsWith("int[] order(int[] strength) {")
                .endsWith("// one two");
    }

    @Test
    void editOpensAtTheLineThatWhereNamed() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                "/goto total-strength",
                "long totalStrength(int[] strength, int[] minutes) {\n  long z = 0;\n  for (int i = 1; i < minutes.length; i++)\n    z += (long) strength[i] * minutes[i];\n  return z;\n}",
                "/where",
                "/edit",
                "$TEXT // at $LINE",
                "/list 2");
        assertThat(sitting.after("/where")).contains("Wrong answer", "Look at line 3");
        assertThat(sitting.after("/list 2")).contains("int i = 1").endsWith("// at 3");
    }

    @Test
    void languageSwitchKeepsThePlaceAndIsRemembered() {
        Sitting sitting = Sitting.of(home, "/lesson hockey", "/goto 7", "/lang", "/chekc", "/рудз");

        assertThat(sitting.after("/lang")).contains("7 из 28");
        assertThat(sitting.after("/chekc")).endsWith("Может быть, /check?");
        assertThat(sitting.after("/рудз")).endsWith("Может быть, /help?");
        assertThat(new ProgressStore(new HomeFolder(home)).progress().language())
                .contains(Language.RU);
    }

    @Test
    void everyCommandInTheHelpHasItsOwn() {
        List<String> asked = Pattern.compile("/([a-z]+)")
                .matcher(Sitting.of(home, "/help").after("/help"))
                .results()
                .map(found -> "/help " + found.group(1))
                .distinct()
                .toList();
        Sitting sitting = Sitting.of(home, Language.EN, asked);

        assertThat(asked)
                .hasSize(33)
                .allSatisfy(entry -> assertThat(sitting.after(entry)).startsWith("/" + entry.substring(6)));
    }

    @Test
    void saveAsksBeforeOverwriting() throws IOException {
        Path file = Files.writeString(home.resolve("my notes.md"), "mine");

        Sitting.of(home, "/save " + file, "");
        assertThat(file).hasContent("mine");
        Sitting.of(home, "/help exit", "/save \"" + file + "\"", "y");
        assertThat(TranscriptFormat.read(Files.readString(file)).exchanges())
                .extracting(Transcript.Exchange::typed)
                .containsExactly("", "/help exit");
    }

    @Test
    void savedProgressOfFormatOneOpensWithoutHanging() throws IOException {
        Files.copy(Path.of("src/test/resources/progress/format-1.json"), home.resolve("progress.json"));
        Sitting sitting = Sitting.of(home, "удвоить(21)", "/lesson hypercheckers");

        assertThat(sitting.after("удвоить(21)")).isEqualTo("42");
        assertThat(sitting.after("/lesson hypercheckers")).contains("1 of 28");
    }

    /** Java 25 compiles these as they are, and older ones get a class from us. */
    @Test
    void looseMethodsAreExplainedAndAsked() {
        String program = """
                int twice(int v) { return 2 * v; }
                void main() {
                    Scanner in = new Scanner(System.in);
                    int n = in.nextInt(), k = in.nextInt();
                    int[] x = new int[n];
                    for (int i = 0; i < n; i++) x[i] = in.nextInt();
                    Set<List<Integer>> all = new HashSet<>();
                    for (int i = 0; i < n * n * n; i++) {
                        int a = i % n, b = i / n % n, c = i / n / n;
                        long low = Math.min(x[a], Math.min(x[b], x[c]));
                        if (a != b && b != c && a != c && Math.max(x[a], Math.max(x[b], x[c])) <= k * low);
                        all.add(List.of(x[a], x[b], x[c]));
                    }
                    System.out.println(all.size());
                }""";
        Sitting sitting =
                Sitting.of(home, "/lesson hypercheckers", program, "/debug", "/at 6", "n * 100 + k", "/check");
        assertThat(sitting.after("n * 100 + k")).endsWith("502");
        assertThat(sitting.after("/check")).contains("on line 11 ends the if");
    }

    @Test
    void firstHintAfterAFailedCheckStartsFromTheAttempt() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                "/goto order",
                "int[] order(int[] strength) { int[] o = strength.clone(); Arrays.sort(o); return IntStream.range(0, o.length).map(i -> o[o.length - 1 - i]).toArray(); }",
                "/check",
                "/hint",
                "/hint");
        assertThat(sitting.after("/check")).contains("holds the strengths themselves", "^");
        assertThat(sitting.replies("/hint").get(0))
                .contains("can you still tell whose each one was?")
                .doesNotContain("1 of 3");
        assertThat(sitting.replies("/hint").get(1)).contains("1 of 3");
    }
}
