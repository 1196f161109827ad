package etude.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.text.Language;
import etude.view.step.OriginView;
import etude.view.step.StepListView;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever Java a program uses, a step and an origin say nothing untrue of it. */
class TrueValuesTest extends Debugging {
    private static List<String> variables(Debugger run) {
        return run.picture().variables().stream()
                .map(variable ->
                        variable.state().name() + "=" + variable.state().text())
                .toList();
    }

    private static String origin(Debugger run, String name) {
        return String.join(" ", drawn(200, Language.EN, page -> OriginView.draw(page, run.origin(name, NEVER))))
                .replaceAll("\\s+", " ");
    }

    private static String latestWrite(Debugger run, String name) {
        ValueOrigin origin = run.origin(name, NEVER);
        assertThat(origin.notes()).isEmpty();
        ValueOrigin.OriginWrite latest = origin.writes().get(0);
        return latest.place().orElseThrow().line() + " " + latest.write().part() + " "
                + latest.write().after();
    }

    @Test
    void eachVariableIsShownUnderItsOwnName() {
        Debugger run = ended("static int x = 10, x1 = 0, n = 1; int f = 2; static class Other { static int n; }~"
                + "static class Base { static int shared = 3; int f = 4; }~"
                + "class Inner extends Base { int f = 5; void go(int n) {~Other.n = 5 + Main.this.f; Main.n = 8;~} }~"
                + "MAIN { new Main().new Inner().go(6); }");
        run.moveToLine("", 5, NEVER);
        run.moveTo(run.position() + 1, NEVER);
        assertThat(variables(run))
                .containsExactly("n=6", "f=5", "super.f=4", "shared=3", "Main.this.f=2", "x=10", "x1=0", "Main.n=8");
        assertThat(origin(run, "Main.n")).contains("1 → 8").doesNotContain("→ 7");
        run.moveTo(run.position() - 1, NEVER);
        assertThat(StepListView.assigned(run.picture().step())).containsOnlyKeys("Other.n", "Main.n");
    }

    @Test
    void originFollowsWritesToWhatAValueHolds() {
        Debugger run = ended(
                "static class P { int x; } static class Own extends ArrayList<Integer> {} static int[] v = new int[2]; static int[] vs() { return v; }~"
                        + "MAIN { Map<Integer, List<Integer>> map = new HashMap<>(), other = new HashMap<>(); int[][] g = new int[2][3]; P[] ps = {new P()}; List<Integer> l = new ArrayList<>(List.of(1, 2)); Own own = new Own(); Map<String, Integer> counts = new TreeMap<>(Map.of(\"a\", 1)); char[] cs = new char[2];~"
                        + "map.computeIfAbsent(3, k -> { other.clear(); return new ArrayList<>(); }).add(7);~"
                        + "int[] row = g[1]; row[2] = 5;~ps[0].x = 9;~"
                        + "for (var it = l.iterator(); it.hasNext(); ) if (it.next() == 1) it.remove();~"
                        + "own.add(4);~vs()[1] = 6;~for (var e : counts.entrySet()) e.setValue(2);~"
                        + "\"hi\".getChars(0, 2, cs, 0);~}");
        assertThat(List.of("map", "map.get(3)", "g", "g[1]", "ps", "l", "own", "v", "counts", "cs"))
                .map(name -> latestWrite(run, name))
                .containsExactly(
                        "4 [3] [7]",
                        "4  [7]",
                        "5 [1][2] 5",
                        "5 [2] 5",
                        "6 [0].x 9",
                        "7  [2]",
                        "8  [4]",
                        "9 [1] 6",
                        "10  {\"a\"=2}",
                        "11  ['h', 'i']");
        assertThat(run.recording().window())
                .filteredOn(step -> step.resumed() && step.line() == 4)
                .map(step -> StepListView.assigned(step).get("map"))
                .containsExactly("{3=[7]}");
    }

    @Test
    void originOwnsUpToWhatItCannotFollow() {
        Debugger run = ended("MAIN { List<Integer> l = new ArrayList<>(); int[] v = {4, 5}; boolean[] seen = {true};~"
                + "List.of(1).forEach(l::add);~boolean b = seen[0];~}");
        assertThat(origin(run, "l")).contains("l = [1]", "It has changed since");
        assertThat(origin(run, "v[1]")).contains("v[1] = 5", "No line has changed it");
        assertThat(origin(run, "b")).contains("seen[0] = true");
    }

    @Test
    void exceptionIsThePlainRunsAndIsShownInTheCallThatThrew() {
        assertThat(screen(ended("int x; MAIN { Main m = null;~m.x = 1; }"))).contains("Cannot assign field \"x\"");
        assertThat(screen(ended("static int[] v = new int[-1];~MAIN { }"))).contains("NegativeArraySizeException");
        String thrower = "static void solve(int k) {~k /= k; }~MAIN { int own = 1;";
        for (String start :
                List.of("new Thread(() -> solve(0)).start();~}", "try { solve(0); } finally {~own++; } }")) {
            Debugger run = ended(thrower + start);
            assertThat(run.picture().place().line()).isEqualTo(3);
            assertThat(variables(run)).containsExactly("k=0");
        }
    }

    @Test
    void runThatEndsWhenPlainEndsWhenRecorded() {
        assertThat(ended("MAIN { long s = 0; for (int i = 0; i < 11_000_000; i++)~s += i;~System.out.print(s); }")
                        .picture()
                        .output())
                .isEqualTo("60499994500000");
        assertThat(ended(
                                "static int depth(int n) { int a = n, b = a, c = b; return n == 0 ? 0 : depth(c - 1) + 1; }~"
                                        + "MAIN { new Thread(null, () -> System.out.print(depth(30_000)), \"\", 3 << 20).start(); }")
                        .picture()
                        .output())
                .isEqualTo("30000");
    }

    @Test
    void methodTooLargeToRecordStillRunsAndIsNamed() {
        Debugger run = ended("static int s; static void large() {~" + "if (s >= 0) s++;~".repeat(2500)
                + "} MAIN { large();~System.out.print(s); System.exit(0); }");
        assertThat(screen(run)).contains("s = 2500", "output  2500", "The run ends here");
        assertThat(run.recording().total()).isEqualTo(2);
        assertThat(origin(run, "s")).contains("large is too large").doesNotContain("No line has changed");
        assertThatThrownBy(() -> run.moveToLine("", 5, NEVER)).hasMessageContaining("large is too large");
    }
}
