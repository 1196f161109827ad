package etude.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.engine.Cancellation;
import etude.text.BadInput;
import etude.text.Language;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions at a step, conditions on a line, and the moves that count turns or leave a call. */
class ExpressionsTest extends Debugging {
    private Debugger paused;

    @BeforeAll
    void pause() {
        paused = ended("static int k = 2, calls; private static int[] parent = {0, 0, 1}; int own = 9;~"
                + "static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }"
                + " static int find(int x) { return parent[x] == x ? x : (parent[x] = find(parent[x])); }"
                + " static int least(int[] v) { int[] copy = v.clone(); Arrays.sort(copy); copy[1] = 0; return copy[0]; }"
                + " static class Key { public int hashCode() { return calls++; } }~"
                + "<T> void solve(List<T> names) { record P(int x, int y) {} Scanner in = new Scanner(\"1 2\"); int[] v = {5, 3, 4}; int l = 1; char c = 'a';"
                + " var map = new HashMap<Object, List<Integer>>(Map.of(3, List.of(7))); P p = new P(1, 2);~"
                + "int big = 2_000_000_000;~"
                + "int later = calls;~}~"
                + "MAIN { new Main().solve(List.of(\"x\")); }");
        paused.moveToLine("", 5, NEVER);
    }

    private static String answer(Debugger run, String expression) {
        long position = run.position();
        try {
            return run.valueOf(expression, NEVER);
        } catch (BadInput refusal) {
            assertThat(refusal.reason().in(Language.RU)).containsPattern("[а-я]");
            return refusal.getMessage();
        } finally {
            assertThat(run.position()).isEqualTo(position);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            l                                                   | 1
            v[l + 1] <= v[l] * k;                               | true
            map.get(3).get(0) + Math.min(own, this.own) // sum  | 16
            "" + (big + big) + c + (c + 1) + 7 / 2              | "-294967296a983"
            gcd(12, 18) + least(v) + parent[2]                  | 10
            new P(p.y(), names.size())                          | P {x = 2, y = 1}
            IntStream.of(v).filter(x -> x > l + 2).sum()        | 9
            """)
    void expressionMeansWhatItWouldOnThatLine(String expression, String value) {
        assertThat(answer(paused, expression)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            l++                             | it assigns to l.
            k = 3                           | it assigns to k.
            find(2)                         | it calls find, which writes to an element
            Arrays.sort(v)                  | with sort.
            List.of(3).forEach(map::remove) | with remove.
            in.nextInt()                    | it reads the input.
            System.exit(0)                  | it calls System.exit,
            later + 1                       | There is no later at this step. In scope:
            v[l + 2]                        | throws ArrayIndexOutOfBoundsException: Index 3
            v.size()                        | length
            l +                             | not a whole Java expression
            1); } int f() { return (1       | do not pair up
            for (;;) l++;                   | Only one expression
            """)
    void changeOrMistakeIsRefusedWithItsReason(String expression, String reason) {
        assertThat(answer(paused, expression)).contains(reason);
    }

    @Test
    void expressionWorksInALambdaAndAfterTheRunHasThrown() {
        Debugger run = ended(
                "static int twice(int x) { return 2 * x; }~MAIN { int[] v = {4}; List<String> all = List.of(\"ab\");~"
                        + "all.forEach(word -> {~v[0] += all.size(); });~int i = 1;~v[i] = 0; }");
        assertThat(answer(run, "twice(v[i - 1])")).isEqualTo("10");
        run.moveToLine("", 5, NEVER);
        assertThat(answer(run, "word.length() + all.get(0).length() + v[0]")).isEqualTo("9");
    }

    @Test
    void conditionThatChangesTheRunFromWithinTheJdkGivesNoAnswer() {
        assertThatThrownBy(() -> paused.moveToLineIf("", 5, "map.get(new Key()) == null", NEVER))
                .hasMessageContaining("the run went another way");
        assertThat(paused.recording().repeats()).isTrue();
    }

    @Test
    void expressionSeesWhatAnInterfaceAndAnAnonymousClassSee() {
        Debugger run = ended(
                "enum Colour { RED } interface Shape { int area(); default int times(int by) {~return area() * by; } }~"
                        + "MAIN { int n = 3, other = 0; other++; new Shape() { int r = 2; public int area() {~return r * n; } }.times(5); }");
        run.moveToLine("", 3, NEVER);
        assertThat(answer(run, "by + Colour.RED.ordinal() + area()")).isEqualTo("11");
        run.moveToLine("", 5, NEVER);
        assertThat(answer(run, "r + n")).isEqualTo("5");
        assertThat(answer(run, "other")).startsWith("There is no other at this step");
    }

    @Test
    void longRunIsSearchedByConditionTurnsAndReturn() {
        Debugger run = ended(
                "static int sum(int n) { int s = 0, j = 0;~while (j < n) {~s += j++; }~return s; }~"
                        + "MAIN { int[] v = new int[5000];~for (int i = 0; i < v.length; i++) {~int w = i * 3;~v[i] = w; }~int total = sum(4000);~}");
        run.moveTo(1, NEVER);
        assertThat(run.moveToLineIf("", 8, "w > 9000 && v[i - 1] > 0", NEVER)).isEmpty();
        assertThat(answer(run, "i")).isEqualTo("3001");
        assertThat(run.stepTurns(307, NEVER)).isEmpty();
        assertThat(answer(run, "i")).isEqualTo("3308");
        assertThat(run.moveToLineIf("", 9, "i == 2", NEVER)).isPresent();
        assertThat(answer(run, "w")).isEqualTo("6");
        assertThat(run.stepTurns(9000, NEVER)).isPresent();
        assertThat(run.picture().place().line()).isEqualTo(10);

        run.moveToLine("", 3, NEVER);
        run.stepTurns(1500, NEVER);
        assertThat(answer(run, "j")).isEqualTo("1500");
        assertThat(run.stepOut(NEVER).orElseThrow().in(Language.EN)).isEqualTo("sum returned 7998000.");
        assertThat(screen(run)).contains("total = 7998000*");

        long position = run.position();
        assertThatThrownBy(() -> run.moveToLineIf("", 9, "v[i + 1] > 0", NEVER))
                .hasMessageContainingAll("never true after line 9", "Index 5000");
        assertThatThrownBy(() -> run.moveToLineIf("", 9, "i + 1", NEVER)).hasMessageContaining("true or false");
        assertThat(run.position()).isEqualTo(position);
    }

    @Test
    void ctrlCEndsAnEndlessConditionAndAnEndlessExpression() {
        Debugger run = ended("static boolean spin() { while (true) {} }~MAIN { int x = 1;~x++; }");
        assertThatThrownBy(() -> run.moveToLineIf("", 3, "spin()", soon())).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> run.valueOf("spin()", soon())).isInstanceOf(CancellationException.class);
        assertThat(answer(run, "x + 1")).isEqualTo("3");
    }

    private static Cancellation soon() {
        Cancellation ctrlC = new Cancellation();
        CompletableFuture.delayedExecutor(400, TimeUnit.MILLISECONDS).execute(ctrlC::request);
        return ctrlC;
    }
}
