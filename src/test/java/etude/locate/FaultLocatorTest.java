package etude.locate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.judge.Judge;
import etude.judge.RetimedProblem;
import etude.problem.Group;
import etude.problem.InputGenerator;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.problem.TestRecipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultLocatorTest {
    private static final TaughtProblem CARDS = Problems.named("hypercheckers");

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

    /** Proving each fix on the largest tests, and waiting out the whole limits, would take most of this class's time. */
    private record ScaledDown(TaughtProblem whole, Optional<InputGenerator> generator) implements Problem {
        @Override
        public String id() {
            return whole.id();
        }

        @Override
        public int timeLimitMillis() {
            return 1000;
        }

        @Override
        public int memoryMegabytes() {
            return 32;
        }

        @Override
        public List<Group> groups() {
            return whole.groups();
        }

        @Override
        public List<TestRecipe> hiddenTests() {
            return whole.hiddenTests().stream()
                    .filter(test -> test.size() <= 100)
                    .toList();
        }

        @Override
        public List<Instance> samples() {
            return whole.samples();
        }

        @Override
        public Task program() {
            return whole.program();
        }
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
