package etude.engine.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.run.RunInput;
import etude.engine.run.RunResult;
import etude.engine.source.Source;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Each rewrite, by running the code that it made. */
class RewritesTest {
    private static final Cancellation NEVER = new Cancellation();
    private static final Engine ENGINE = new Engine(1);

    @AfterAll
    static void stop() {
        ENGINE.close();
    }

    /** The members start on line 1, with ~ for a line end. */
    private static Executable compiled(String members) {
        String text = "import java.util.*; import java.io.*; class Main { "
                + members.replace("MAIN", "public static void main(String[] a) throws Exception")
                        .replace('~', '\n')
                + "}";
        return (Executable) ENGINE.compile(Submission.alone(new Source(Source.FILE, text)), Optional.empty(), NEVER);
    }

    private static RunResult run(Executable code, RunSettings settings) {
        RunInput input = new RunInput(
                () -> new ByteArrayInputStream("12 ab\n".getBytes(StandardCharsets.UTF_8)),
                List.of(),
                List.of(),
                RunInput.Workplace.USUAL);
        return ENGINE.runners().get(0).run(code, input, settings, NEVER);
    }

    private static RunResult run(Executable code) {
        return run(code, RunSettings.within(10_000));
    }

    @Test
    void exitEndsTheRunAndNotTheWorker() {
        RunResult run = run(
                compiled(
                        "MAIN { new FileOutputStream(FileDescriptor.out).write('x'); java.util.function.IntConsumer end = System::exit; end.accept(3); }"));
        assertThat(List.of(
                        run.ending(),
                        run.exitStatus(),
                        run.restarted(),
                        run.answer().text()))
                .containsExactly(Ending.EXITED, 3, false, "x");
    }

    @Test
    void turnsAndCallsAreCountedAndCanBeLimited() {
        Executable code = compiled("static void f() {} MAIN { for (int i = 0; i < 10; i++) f(); }");
        assertThat(run(code).usage().steps()).isEqualTo(1 + 10 + 10);
        assertThat(run(code, RunSettings.within(10_000, 20)).ending()).isEqualTo(Ending.OUT_OF_TIME);
    }

    @Test
    void writerThatWasNotFlushedIsNoticed() {
        String print = "MAIN { PrintWriter out = new PrintWriter(System.out); out.print(1); ";
        assertThat(run(compiled(print + "}")).usage().unflushed()).isTrue();
        assertThat(run(compiled(print + "out.close(); }")).usage().unflushed()).isFalse();
    }

    @Test
    void linesAreCounted() {
        Executable code = compiled("MAIN { int s = 0;~for (int i = 0; i < 3; i++)~if (i > 0)~s++;~}");
        int[] counts = run(code.with(new LineCounting())).usage().lineCounts();
        assertThat(List.of(counts[1], counts[3], counts[4])).containsExactly(1, 3, 2);
    }

    @Test
    void overflowIsReportedWithItsLineAndKeepsItsResult() {
        OverflowWatch watch = new OverflowWatch();
        RunResult run = run(compiled("MAIN { int big = 1 << 30, fine = big + 1;~System.out.print(big * 2); }")
                .with(watch));
        assertThat(run.answer().text()).isEqualTo("-2147483648");
        assertThat(run.usage().overflows())
                .map(watch::siteOf)
                .containsExactly(new OverflowWatch.Operation("×", 2, false));
    }

    @Test
    void readsAreReportedWithWhatTheyGave() {
        ReadWatch watch = new ReadWatch();
        RunResult run =
                run(compiled("MAIN { Scanner in = new Scanner(System.in);~int n = in.nextInt();~in.nextLine(); }")
                        .with(watch));
        assertThat(run.usage().reads())
                .map(read -> watch.siteOf(read).line() + " "
                        + watch.siteOf(read).kind() + " " + read.result().orElse("-"))
                .containsExactly("1 OPEN -", "2 WORD 12", "3 LINE  ab");
    }

    @Test
    void keptClassStartsEachRunFromFreshStaticFields() {
        Executable code = compiled("static int n; static final int[] V = {5}; MAIN { System.out.print(++n + V[0]++); }")
                .restartable();
        assertThat(code.forWorker().restartable()).isTrue();
        assertThat(List.of(run(code), run(code)))
                .map(run -> run.answer().text())
                .containsExactly("6", "6");
        assertThat(compiled("static class Other { static int n; } MAIN { Other.n++; }")
                        .restartable()
                        .forWorker()
                        .restartable())
                .isFalse();
    }
}
