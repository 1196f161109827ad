package etude.locate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.Feedback;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.RetimedProblem;
import etude.judge.ScoreReport;
import etude.problem.Problem;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultLocatorTest {
    private static final TaughtProblem CARDS = Problems.named("hypercheckers");

    private static final Cancellation NEVER = new Cancellation();

    private static Judge judge;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        judge = new Judge(1);
    }

    @AfterAll
    static void stop() {
        judge.close();
    }

    private static Suspects locate(String task, String text) {
        return Fault.locate(
                judge, new ScaledDown(CARDS, Optional.empty()), CARDS.task(task).orElseThrow(), text);
    }

    private static List<String> textsOf(Suspects found) {
        return found.repair().orElseThrow().lines().stream()
                .map(Repair.MendedLine::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<= limit | < limit",
                "while ( | if (",
                "(long) values[left] | values[left]",
                "right++ | right += 0",
                "right - left | right - left + 1",
                "values[right] | values[left]"
            })
    void oneTokenFaultInAMethodIsMended(String right, String wrong) {
        String model =
                "int[] windowSizes(int[] values, int k) {\n  int[] sizes = new int[values.length];\n  int right = 0;\n  for (int left = 0; left < values.length; left++) {\n"
                        + "\tlong limit = (long) values[left] * k;\n    while (right < values.length && values[right] <= limit) right++; // widen\n    sizes[left] = right - left;\n  }\n  return sizes;\n}";
        String line =
                model.lines().filter(text -> text.contains(right)).findFirst().orElseThrow();
        Suspects found = locate("windowSizes", model.replace(right, wrong));
        assertThat(found.named().orElseThrow().place().line())
                .isEqualTo(model.lines().toList().indexOf(line) + 1);
        assertThat(textsOf(found))
                .containsExactly(line.replace("right++", wrong.equals("right += 0") ? "right += 1" : "right++"));
    }

    /** Searches in {@code text}, for the test on which {@code failing} fails. */
    private static Suspects locate(
            Problem problem,
            Task task,
            String text,
            String failing,
            Judge.ProgressListener progress,
            Cancellation cancellation) {
        Submission submission = Submission.alone(new Source(Source.FILE, text));
        Function<String, CompiledSolution> compiled = code -> new CompiledSolution(problem, task, (Executable)
                judge.compile(task, Submission.alone(new Source(Source.FILE, code)), NEVER));
        ScoreReport.FailedTest failed =
                judge.firstFailure(compiled.apply(failing), NEVER).orElseThrow();
        return new FaultLocator(
                        judge,
                        submission,
                        new ScoreReport.FailedTest(compiled.apply(text), failed.test(), failed.trial()),
                        Feedback.NONE,
                        progress,
                        cancellation)
                .locate();
    }

    /** As when a test has failed by a fault of the machine. */
    @Test
    void rightCodeIsNeverAccused() throws IOException {
        String model = Files.readString(Path.of("lessons/hypercheckers/solutions/scoresFor.java"));

        Suspects found = locate(
                new ScaledDown(CARDS, Optional.empty()),
                CARDS.task("scoresFor").orElseThrow(),
                model,
                model.replace(">= 2", "> 2"),
                Judge.ProgressListener.NONE,
                NEVER);

        assertThat(found.lines()).isEmpty();
        assertThat(found.repair()).isEmpty();
    }

    @Test
    void stoppedSearchSaysSoAndNamesNoLine() {
        String text = "long scoresFor(int count, int w, int t) {\n  return count + w;\n}";
        Cancellation ctrlC = new Cancellation();

        Suspects found = locate(
                new ScaledDown(CARDS, Optional.empty()),
                CARDS.task("scoresFor").orElseThrow(),
                text,
                text,
                (done, total) -> ctrlC.request(),
                ctrlC);

        assertThat(found.certainty()).isEqualTo(Suspects.Certainty.UNFINISHED);
        assertThat(found.lines()).isNotEmpty();
        assertThat(found.named()).isEmpty();
    }

    @Test
    void twoRunnersFindWhatOneFinds() {
        String text = "long scoresFor(int count, int w, int t) {\n  long all = 3L * w * (w - 1) + 3L * t;\n"
                + "  if (count >= 2) all -= 3L * w;\n  if (count > 3) all++;\n  return all;\n}";
        Suspects alone = locate("scoresFor", text);

        assertThat(textsOf(alone)).containsExactly("  if (count >= 2) all += 3L * w;", "  if (count >= 3) all++;");
        try (Judge two = new Judge(2)) {
            assertThat(Fault.locate(
                            two,
                            new ScaledDown(CARDS, Optional.empty()),
                            CARDS.task("scoresFor").orElseThrow(),
                            text))
                    .isEqualTo(alone);
        }
    }

    @Test
    void programThatNeedsAnotherFileIsNotEdited() {
        String text =
                "long scoresFor(int count, int w, int t) {\n  new java.io.File(\"absent\").delete();\n  return count;\n}";

        assertThat(locate("scoresFor", text).certainty()).isEqualTo(Suspects.Certainty.NOT_EDITED);
    }

    /** The method is just short enough for the JVM, and too long once each of its calls is guarded. */
    @Test
    void methodThatCannotBeGuardedIsNotRun() {
        String text = "long scoresFor(int count, int w, int t) {\n  java.io.File file = null;\n"
                + ("  if (count < 0) {" + "file.delete();".repeat(5000) + "}\n").repeat(2)
                + "  return count;\n}";

        assertThat(locate("scoresFor", text).certainty()).isEqualTo(Suspects.Certainty.NOT_EDITED);
    }

    @Test
    void arrayTooLargeForTheMemoryIsNamedWithoutAnyEdit() {
        String text =
                "long scoresFor(int count, int w, int t) {\n  int[] seen = new int[1_000_000_001];\n  return seen[count];\n}";
        Task task = CARDS.task("scoresFor").orElseThrow();
        AtomicInteger batches = new AtomicInteger();

        Suspects found = locate(
                new ScaledDown(CARDS, Optional.empty()),
                task,
                text,
                text,
                (done, total) -> batches.incrementAndGet(),
                NEVER);

        assertThat(found.named().orElseThrow().place().line()).isEqualTo(2);
        assertThat(found.named().orElseThrow().evidence()).contains(Evidence.MEMORY);
        assertThat(batches).hasValue(0);
    }

    @Test
    void withoutARepairTheFirstWrongElementIsTold() {
        String text =
                "int[] windowSizes(int[] values, int k) {\n  int[] sizes = values.clone();\n  sizes[0] = \"x\".hashCode();\n  return sizes;\n}";

        Suspects found = locate("windowSizes", text);

        assertThat(found.repair()).isEmpty();
        assertThat(found.wrongWrite().orElseThrow().element()).isEqualTo("result[0]");
        assertThat(found.wrongWrite()
                        .orElseThrow()
                        .writer()
                        .orElseThrow()
                        .place()
                        .line())
                .isEqualTo(3);
    }

    @Test
    void missingStatementGetsALineOfItsOwnAndLeavesTheComment() {
        String text = """
            int[] minutes(int m, int[] stamina, int[] order) {
              int[] got = new int[stamina.length];
              int pool = 6 * m;
              for (int p : order) {
                int take = Math.min(stamina[p - 1], pool);
                got[p - 1] = take; // all that fits
              }
              return got;
            }""";
        TaughtProblem hockey = Problems.named("hockey");

        Suspects found = Fault.locate(
                judge,
                new ScaledDown(hockey, Optional.empty()),
                hockey.task("minutes").orElseThrow(),
                text);

        assertThat(textsOf(found)).containsExactly("    got[p - 1] = take; // all that fits\n    pool -= take;");
    }

    @Test
    void strayStatementIsDroppedAndNotMadeHarmless() {
        String text =
                "int[] windowSizes(int[] values, int k) {\n  int[] sizes = new int[values.length];\n  for (int left = 0; left < values.length; left++) {\n"
                        + "    for (int i = left; i < values.length; i++) if (values[i] <= (long) values[left] * k) sizes[left]++;\n    sizes[left] = 0; // stray\n  }\n  return sizes;\n}";
        assertThat(textsOf(locate("windowSizes", text))).containsExactly("    // stray");
    }

    @Test
    void noEditReachesAnotherFile() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept"), "mine");
        String path = "\"" + kept.toString().replace("\\", "/") + "\"";
        String text = Corpus.read("hypercheckers/right/cyrillic-names-input-txt.java")
                .replaceFirst(
                        "(main\\(.*\\{)",
                        "$1 if (System.in == null) new java.io.File(" + path
                                + ").delete(); if (System.out == null) new java.io.PrintWriter(" + path
                                + ").close(); if (System.err == null) java.nio.file.Files.writeString(java.nio.file.Path.of("
                                + path + "), \"\");")
                .replace("long k =", "long k = 1 +");
        assertThat(locate(Task.PROGRAM, text).certainty()).isEqualTo(Suspects.Certainty.MENDED);
        assertThat(kept).hasContent("mine");
    }

    @Test
    void loopThatFillsTheMemoryIsMended() {
        String text =
                "long scoresFor(int count, int w, int t) {\n  List<long[]> rows = new ArrayList<>();\n  for (int i = 0; i < 1; i += 0) rows.add(new long[2]);\n"
                        + "  return 3L * w * (w - 1) + 3L * t + (count > 1 ? 3L * w : 0) + (count > 2 ? 1 : 0);\n}";
        Suspects found = Fault.locate(
                judge,
                new ScaledDown(CARDS, CARDS.generator()),
                CARDS.task("scoresFor").orElseThrow(),
                text);
        assertThat(found.certainty()).isEqualTo(Suspects.Certainty.MENDED);
        assertThat(found.lines().get(0).place().line()).isEqualTo(3);
    }

    @Test
    void wrongAndSlowProgramIsToldOfBoth() {
        String text =
                "int[] windowSizes(int[] values, int k) {\n  int[] sizes = new int[values.length];\n  for (int left = 0; left < values.length; left++)\n"
                        + "    for (int i = left; i < values.length; i++)\n      if (values[i] < (long) values[left] * k) sizes[left]++;\n  return sizes;\n}";

        Suspects found = Fault.locate(
                judge, new RetimedProblem(CARDS, 200), CARDS.task("windowSizes").orElseThrow(), text);

        assertThat(found.certainty()).isEqualTo(Suspects.Certainty.RIGHT_BUT_SLOW);
        assertThat(found.lines().get(0).place().line()).isEqualTo(5);
        assertThat(found.repair()).isEmpty();
    }

    @Test
    void loopOfFewCostlyTurnsIsNamedAndNotItsBusyNeighbour() {
        String text = """
            int[][] multiplicities(int[] cards) {
              TreeMap<Integer, Integer> seen = new TreeMap<>(); String all = "";
              for (int card : cards) seen.merge(card, 1, Integer::sum);
              for (int i = 0; i < 20 * cards.length; i++) if (i < 0) all += i;
              for (int card : cards) all += card + " is one of the cards ";
              return new int[][] {seen.keySet().stream().mapToInt(x -> x).toArray(), seen.values().stream().mapToInt(x -> x).toArray()};
            }""";

        Suspects found = Fault.locate(
                judge,
                new RetimedProblem(CARDS, 500),
                CARDS.task("multiplicities").orElseThrow(),
                text);

        assertThat(found.named().flatMap(Suspects.Suspect::evidence)).contains(Evidence.SLOW_LOOP);
        assertThat(found.lines().get(0).place().line()).isEqualTo(5);
    }

    @Test
    void slowProgramIsShownItsLoop() {
        Suspects found = Fault.locate(
                judge,
                new RetimedProblem(CARDS, 300),
                CARDS.program(),
                Corpus.wrongSource(CARDS.id(), "restarting the right pointer"));
        assertThat(found.named().flatMap(Suspects.Suspect::evidence)).contains(Evidence.SLOW_LOOP);
        assertThat(found.lines().get(0).place().lineText()).contains("while (");
    }
}
