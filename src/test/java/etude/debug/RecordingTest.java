package etude.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.Corpus;
import etude.PlainJava;
import etude.engine.Cancellation;
import etude.judge.CompiledSolution;
import etude.problem.Instance;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.text.Language;
import etude.view.step.StepListView;
import etude.view.step.StepView;
import etude.worker.wire.RecordLog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest extends Debugging {
    @TempDir
    Path folder;

    /** Left out: those that javac 17 refuses, the one whose threads JDI would interleave, and the one that reads a clock. */
    static Stream<Arguments> corpus() {
        Stream<Arguments> right = Problems.all().stream()
                .flatMap(problem -> Corpus.list(problem.id() + "/right").stream()
                        .filter(file -> !file.matches(".*(jdk25|loose|thread|online-judge).*"))
                        .map(file -> Arguments.of(problem, Named.of(file, Corpus.read(file)))));
        Stream<Arguments> wrong = Stream.of("right pointer runs off the array", "binary search that never ends")
                .map(name -> Arguments.of(CARDS, Named.of(name, Corpus.wrongSource(CARDS.id(), name))));
        return Stream.concat(right, wrong);
    }

    /** Each line that JDI stops at starts a step, in the same order, and each local is shown with JDI's value when it does. */
    @ParameterizedTest
    @MethodSource("corpus")
    void linesAndValuesAreThoseOfJdi(TaughtProblem problem, String text) throws Exception {
        CompiledSolution solution = compiled(problem, text);
        Instance input = problem.samples().get(problem.samples().size() - 1);
        String mainClass = solution.code().forWorker().entryClass();
        PlainJava.compile(folder, mainClass.replaceAll(".*\\.", ""), text);
        Files.writeString(folder.resolve("input.txt"), input.text());
        List<JdiOracle.Stop> stops = JdiOracle.stops(folder, mainClass, 300);
        Recording recording = Recording.of(judge.engine(), solution, input, NEVER);
        List<RecordLog.RecordedStep> steps = recording.window();
        Map<Long, Map<String, String>> localsByCall = new HashMap<>();
        int next = 0;
        int compared = 0;
        for (int i = 0; i < steps.size() && next < stops.size(); i++) {
            RecordLog.RecordedStep step = steps.get(i);
            // A line has several entries in the table, and a jump may land where it has none.
            while (next > 0
                    && next < stops.size()
                    && stops.get(next).line() != step.line()
                    && (stops.get(next).line() == stops.get(next - 1).line()
                            || isInProgress(stops.get(next).line(), steps, i))) {
                next++;
            }
            Map<String, String> shown = new HashMap<>();
            recording.variablesAt(step).stream()
                    .map(StepPicture.ShownVariable::state)
                    .filter(variable -> !variable.owner().isEmpty())
                    .forEach(variable -> shown.put(variable.name(), variable.text()));
            if (!step.resumed() && next < stops.size() && stops.get(next).line() == step.line()) {
                Map<String, String> expected = new HashMap<>(stops.get(next++).locals());
                // JDI stops before the line, and a step shows the state after it. A call's first step has none before.
                if (!localsByCall.containsKey(step.call())) {
                    step.writes().forEach(write -> expected.remove(write.name()));
                }
                if (i == 0 || steps.get(i - 1).line() != step.line()) {
                    assertThat(localsByCall.getOrDefault(step.call(), shown))
                            .as("step %s, line %s", step.number(), step.line())
                            .containsAllEntriesOf(expected);
                    compared += expected.size();
                }
            }
            localsByCall.computeIfAbsent(step.call(), call -> new HashMap<>()).putAll(shown);
        }
        assertThat(stops.subList(next, stops.size()))
                .allMatch(stop -> stop.line() == steps.get(steps.size() - 1).line());
        assertThat(compared).isGreaterThan(20);
        if (!recording.wasStopped()) {
            assertThat(recording.result().answer().text())
                    .isEqualTo(judge.run(solution, input, NEVER).run().answer().text());
        }
    }

    /** Whether the line is that of an earlier step which a call has interrupted. */
    private static boolean isInProgress(int line, List<RecordLog.RecordedStep> steps, int index) {
        int depth = steps.get(index - 1).depth();
        for (int i = index - 1; i >= 0; i--) {
            if (steps.get(i).depth() < depth) {
                depth = steps.get(i).depth();
                if (steps.get(i).line() == line) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void writesHaveTheNamesThatTheLineUses() {
        List<String> sets = Recording.forListing(
                        judge.engine(),
                        program(
                                "static int count; int x; Main(int x) { this.x = x; }~MAIN {~int[][] g = new int[2][2]; int i = 0;~g[++i][i++] = 7; count += 2;~"
                                        + "Main m = new Main(3);~m.x *= 2; char c = 'a'; double d = 0.5; boolean[] b = {false}; b[0] = true;~List<Integer> l = new ArrayList<>(); l.add(4);~l.remove((Integer) 9);~for (int j = 0; j < 2; j++) count++;~}"),
                        CARDS.sample(1),
                        NEVER)
                .listed(NEVER)
                .steps()
                .stream()
                .map(step -> step.line() + " " + StepListView.assigned(step))
                .toList();
        assertThat(sets)
                .containsExactly(
                        "4 {g=[[0, 0], [0, 0]], i=0}",
                        "5 {i=2, g[1][1]=7, count=2}",
                        "6 {}",
                        "2 {this.x=3}",
                        "6 {m=Main {x = 3}}",
                        "7 {m.x=6, c='a', d=0.5, b=[false], b[0]=true}",
                        "8 {l=[4]}",
                        "9 {}",
                        "10 {j=1, count=3}",
                        "10 {count=4, j=2}",
                        "10 {}",
                        "11 {}");
    }

    @Test
    void noMethodOfTheLearnersIsCalled() {
        Debugger run = debugger(
                "static int calls; static class P implements Comparable<P> { int v = 5; public String toString() { return \"\" + calls++; } public int hashCode() { return calls++; } public int compareTo(P o) { calls++; return v - o.v; } }~"
                        + "MAIN { P p = new P(); TreeSet<P> s = new TreeSet<>(); s.add(p); Set<P> view = s.tailSet(p);~List<P> own = new AbstractList<>() { public P get(int i) { calls++; return p; } public int size() { return ++calls; } };~"
                        + "List<P> wrapped = Collections.unmodifiableList(own);~System.out.println(calls); }");
        run.moveTo(Long.MAX_VALUE, NEVER);
        assertThat(run.recording().result().answer().text()).isEqualToIgnoringNewLines("2");
        assertThat(screen(run)).contains("P {v = 5}");
    }

    @Test
    void throwEndsOnItsLineAndEndlessLoopNamesWhatStandsStill() {
        assertThat(
                        screen(
                                debugger(
                                        "static int two() { return 2; }~MAIN { int[] v = new int[2]; try {~v[0] = v[two()];~} finally {~v[1] = 1;~} }")))
                .containsPattern("▶ +4 │")
                .contains("Index 2 out of bounds");
        assertThat(screen(debugger(
                        "MAIN { int lo = 0, hi = 1, turns = 0;~while (lo < hi) {~turns++; lo = (lo + hi) / 2;~}}")))
                .contains("round lines 3 to 4", "lo = 0, hi = 1.");
    }

    @Test
    void programThatDoesNotRepeatItselfIsNeverShownFalsely() {
        Debugger run = debugger("MAIN { long sum = 0;~for (int i = 0; i < 5000; i++)~sum += new Random().nextInt(); }");
        assertThat(run.recording().repeats()).isFalse();
        run.moveTo(900, NEVER);
        assertThatThrownBy(() -> run.moveTo(5000, NEVER)).hasMessageContaining("does not repeat itself");
        assertThat(run.position()).isEqualTo(900);
    }

    @Test
    void longRunInItsOwnThreadIsMovedThroughBothWays() {
        Debugger run = debugger(
                "static long sum; static int twice(int x) {~return 2 * x; }~MAIN { new Thread(null, () -> { int[] v = new int[100_000];~for (int i = 0; i < v.length; i++) {~v[i] = twice(i);~sum += v[i] % 3 == 0 ? 0 : 1; }~System.out.println(sum); }, \"\", 1 << 26).start();~}");
        run.moveTo(250_003, NEVER);
        run.moveToLine("", 6, NEVER);
        String before = screen(run);
        assertThat(before).contains("i = 50000", "[50000]", "99998");
        long step = run.position();
        run.stepOver(NEVER);
        assertThat(screen(run)).containsPattern("▶ +7 │").contains("100000", "1 == 0 is false");
        run.stepTurns(1, NEVER);
        assertThat(screen(run)).contains("i = 50001");
        assertThat(run.origin("sum", NEVER).writes())
                .extracting(
                        write -> write.write().after() + write.reads().get(0).name())
                .startsWith("33334v[50000]", "33333v[49999]", "33332v[49997]");
        run.moveToLine("", 8, NEVER);
        assertThat(screen(run)).contains("output  66666");
        run.moveTo(step, NEVER);
        assertThat(screen(run)).isEqualTo(before);
    }

    @Test
    void ctrlCKeepsWhatWasRecorded() {
        Cancellation ctrlC = new Cancellation();
        CompiledSolution sleeper = program("MAIN { int x = 41;~new java.io.File(\""
                + folder.resolve("asleep").toString().replace("\\", "/")
                + "\").createNewFile(); Thread.sleep(99_000); }");
        CompletableFuture<Recording> recording = CompletableFuture.supplyAsync(
                () -> Recording.forListing(judge.engine(), sleeper, CARDS.sample(1), ctrlC));
        while (!Files.exists(folder.resolve("asleep"))) {
            Thread.onSpinWait();
        }
        ctrlC.request();
        assertThat(recording.join().wasInterrupted()).isTrue();
        assertThat(StepListView.assigned(recording.join().listed(NEVER).steps().get(0)))
                .containsEntry("x", "41");
    }

    @Test
    void secondCtrlCEndsTheWayToTheLastStep() {
        Cancellation ctrlC = new Cancellation();
        Path runs = folder.resolve("runs");
        CompiledSolution sleeper = program("MAIN { int x = 0; for (int i = 0; i < 2000; i++)~x++;~"
                + "try (var out = new java.io.FileOutputStream(\""
                + runs.toString().replace("\\", "/")
                + "\", true)) { out.write(1); } Thread.sleep(99_000); }");
        // It has no model, so there are no runs but the recording and the way to its end.
        TestInput input = new UnansweredInput("1");
        CompletableFuture<Debugger> opening = CompletableFuture.supplyAsync(
                () -> new Debugger(Recording.of(judge.engine(), sleeper, input, ctrlC), ctrlC));
        for (int run = 1; run <= 2; run++) {
            while (runs.toFile().length() < run) {
                Thread.onSpinWait();
            }
            ctrlC.request();
        }
        assertThat(opening.join().position()).isOne();
        assertThat(opening.join().recording().repeats()).isTrue();
    }

    @Test
    void arrayIsLikenedToTheModelsButNotByChance() {
        String read =
                "MAIN { Scanner in = new Scanner(System.in); int[] x = new int[in.nextInt()]; in.next();~for (int i = 0; i < x.length; i++) x[i] = in.nextInt();~";
        assertThat(atEnd(debugger(read + "Arrays.sort(x);~}"))).contains("the same as the model's sorted cards");
        assertThat(atEnd(debugger(read + "int[] fixed = {1, 2, 3};~}"))).doesNotContain("model");
        assertThat(atEnd(debugger(read + "Arrays.sort(x); x[3] = 9;~}"))).contains("9!", "[3] is 9 and not 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hockey/right/records-events-shortest-stints-first.java",
                "hypercheckers/right/file-descriptors-own-hash-table.java"
            })
    void everyStepFitsTheScreen(String file) {
        TaughtProblem problem = Problems.named(file.substring(0, file.indexOf('/')));
        Debugger run = new Debugger(
                Recording.of(judge.engine(), compiled(problem, Corpus.read(file)), problem.sample(1), NEVER), NEVER);
        for (long step = 1; step <= Math.min(300, run.recording().total()); step++) {
            run.moveTo(step, NEVER);
            assertThat(screen(run)).contains("▶");
            // With the footer and the prompt, a window of 12 rows.
            List<String> small = drawn(
                    60,
                    Language.RU,
                    page -> StepView.draw(page, run.picture(), run.input().summary(), 10));
            assertThat(small).hasSizeLessThanOrEqualTo(10).anyMatch(line -> line.startsWith(" ▶"));
            List<String> values = small.stream()
                    .filter(line -> !line.matches(".*(│|/vars).*"))
                    .toList();
            for (RecordLog.Write write : run.picture().step().writes()) {
                String variable = write.name().replaceAll("[.\\[].*", "");
                if (run.picture().variables().stream()
                        .anyMatch(shown -> shown.state().name().equals(variable))) {
                    assertThat(values).as("step %s", step).anyMatch(line -> line.contains(" " + variable));
                }
            }
        }
    }

    @Test
    void arraysOfOneLengthShareTheirIndexesAndWhatTheLineTouchesIsShown() {
        Debugger run = ended(
                "MAIN { int[] x = new int[900], y = new int[900], other = new int[3]; int[][] g = new int[50][50]; String s = \"ab\".repeat(200);~"
                        + "y[700] = 41; g[40][30] = 8;~x[300] = y[700] + g[40][30] + s.charAt(301);~}");
        run.moveToLine("", 4, NEVER);
        assertThat(screen(run))
                .containsOnlyOnce("[299]")
                .containsPattern("\\[300].*\\[700].*\\n  x .* 147\\*.*\\n  y .* 41 ")
                .contains("g[40][30] = 8", "s.charAt(301) = 'b'");
        assertThat(String.join(
                        "\n",
                        drawn(
                                60,
                                Language.EN,
                                page -> StepView.draw(
                                        page, run.picture(), run.input().summary(), 5))))
                .contains("▶", "x[300] = 147*", "y[700] = 41", "g[40][30] = 8", "s.charAt(301) = 'b'");
    }
}
