package etude.engine.cell;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives the same entries to our cells and to a JShell with the engine that {@code jshell} uses. {@code -Dseeds=N -Dchanges=M} tries more. */
class LikeJShellTest {
    private static final List<String> START = List.of(
            "int f(int x) { return x + 1; }",
            "int h(int x) { return f(x) * 2; }",
            "int total = 5;",
            "class Box { static int made; int n; Box(int n) { this.n = n; made++; } int get() { return f(n); } }",
            "IntUnaryOperator g = x -> f(x);",
            "Box box = new Box(3);",
            "List<IntSupplier> kept = new ArrayList<>();");

    /** Each # becomes a digit. Some change only a body, and others a signature or the members of a class. */
    private static final List<String> CHANGES = List.of(
            "int f(int x) { return x + #00; }",
            "int f(int x) { return x * # + total; }",
            "int f(int x) { return x > 0 ? f(x - 1) + # : 0; }",
            "int f(int x) { IntSupplier inner = () -> x + #; return inner.getAsInt(); }",
            "int f(int x) { return later(x) + #; }",
            "int f(int x) { return # / (x - x); }",
            "short f(int x) { return #; }",
            "long f(int x) { return #; }",
            "int f(long x) { return -#; }",
            "int later(int x) { return x - #; }",
            "int h(int x) { return f(x) * #; }",
            "int h(int x) { return new Box(x).get() + #; }",
            "int total = #;",
            "int total;",
            "short total = #;",
            "total += #",
            "class Box { static int made; int n; Box(int n) { this.n = n; made++; } int get() { return f(n) + #; } }",
            "class Box { static int made; int n, m = #; Box(int n) { this.n = n; made++; } int get() { return n + m; } }",
            "Box box = new Box(#);",
            "var box = new Box(#);",
            "box.n += #",
            "IntUnaryOperator g = x -> h(x) + #;",
            "g = g.andThen(x -> x + total)",
            "IntUnaryOperator g = new IntUnaryOperator() { int calls; public int applyAsInt(int x) { return f(x) + calls++; } };",
            "kept.add(box::get)",
            "kept.add(() -> f(#))");

    private static final List<String> QUESTIONS = List.of(
            "f(1)",
            "h(2)",
            "total",
            "g.applyAsInt(1)",
            "box.get()",
            "Box.made",
            "kept.stream().map(IntSupplier::getAsInt).toList()");

    /** Lets many questions share one snippet, as each snippet costs a compilation. */
    private static final String ASK =
            "String ask(java.util.concurrent.Callable<?> q) { try { return q.call() + \" \"; } catch (Exception e) { return e.getClass().getSimpleName() + \" \"; } }";

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Integer.getInteger("seeds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sameEntriesPrintTheSame(long seed) throws Exception {
        Random random = new Random(seed);
        List<String> entries = new ArrayList<>(List.of(ASK));
        entries.addAll(START);
        for (int i = 0; i < Integer.getInteger("changes", 6); i++) {
            // The first is always a new body for f, under a live lambda and a live object.
            entries.add(CHANGES.get(i == 0 ? 0 : random.nextInt(CHANGES.size()))
                    .replace("#", "" + (1 + random.nextInt(9))));
            List<String> asked = random.nextInt(4) > 0 || i == 0
                    ? QUESTIONS
                    : List.of(QUESTIONS.get(random.nextInt(QUESTIONS.size())));
            entries.add(asked.stream()
                    .map(question -> "ask(() -> " + question + ")")
                    .collect(Collectors.joining(" + ", "System.out.print(", ");")));
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (CellRunner cells = new CellRunner();
                JShell jshell = JShell.builder()
                        .executionEngine("jdi:hostname(127.0.0.1),timeout(60000)")
                        .out(new PrintStream(printed, true, StandardCharsets.UTF_8))
                        .build()) {
            jshell.eval("import java.util.*;");
            jshell.eval("import java.util.function.*;");
            for (int i = 0; i < entries.size(); i++) {
                printed.reset();
                SnippetEvent event = jshell.eval(entries.get(i)).get(0);
                String expected = event.status() == Snippet.Status.REJECTED
                        ? "rejected"
                        : event.exception() instanceof EvalException thrown
                                ? thrown.getExceptionClassName().replace("java.lang.", "")
                                : printed.toString(StandardCharsets.UTF_8);
                assertThat(outcome(cells, entries.get(i)))
                        .as("%s", String.join("\n", entries.subList(1, i + 1)))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void threadsAndImportsAreThoseOfJShell() throws Exception {
        try (CellRunner cells = new CellRunner()) {
            outcome(
                    cells,
                    "ExecutorService pool = Executors.newSingleThreadExecutor(); int[] calls = {0}; pool.submit(() -> calls[0]++).get();");
            assertThat(outcome(cells, "int broken = 1 / (calls[0] - 1);")).isEqualTo("ArithmeticException");
            assertThat(outcome(
                            cells,
                            "System.out.print(pool.submit(() -> ++calls[0]).get() + URI.create(\"a/b\").getPath());"))
                    .isEqualTo("2a/b");
        }
    }

    /** Errors that come after a note are about an older declaration, which this entry has broken. */
    private static String outcome(CellRunner cells, String entry) throws ExecutionException, InterruptedException {
        List<CellEvent> events = new ArrayList<>();
        cells.evaluate(new Source(1, entry), 60_000, new Cancellation(), events::add)
                .get();
        if (!events.isEmpty() && events.get(0) instanceof CellEvent.Rejected) {
            return "rejected";
        }
        return events.stream()
                .map(event -> event instanceof CellEvent.Printed printed
                        ? printed.text()
                        : event instanceof CellEvent.Threw threw
                                ? threw.failure().type()
                                : "")
                .collect(Collectors.joining());
    }
}
