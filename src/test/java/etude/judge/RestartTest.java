package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.run.Failure;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search keeps a program's classes between runs, which must never show. */
class RestartTest extends Judging {
    private static final TaughtProblem CARDS = Problems.named("hypercheckers");

    private static CompiledSolution restartable(String members, String body) {
        return new CompiledSolution(
                        CARDS, CARDS.program(), compiled(main(body).replaceFirst("\n", "\n" + members + "\n")))
                .restartable();
    }

    private static JudgedRun run(CompiledSolution solution, TestInput input) {
        return judge.run(solution, input, new Cancellation());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true  | static int i; static long l; static float f; static double d; static boolean b; static String s; | System.out.println(b ^ s != null ? 0 : 9 + i++ + l++ + (int) (f++ + d++)); b = true;",
                "true  | static final List<Integer> ALL = new ArrayList<>(); static int n = 7; static { n++; } | ALL.add(0); System.out.println(n++ + ALL.size());",
                "true  | static final Scanner IN = new Scanner(System.in); static final int FOUR = 4; | System.out.println(IN.nextInt() + FOUR); System.exit(0);",
                "true  | static int early = later(); static int late = 9; static int later() { return late; } | System.out.println(late + early);",
                "false | static class Other { static int runs; } | System.out.println(9 + Other.runs++);",
                "false | static class Other { static { System.out.println(9); } } | new Other();",
                "false | static final ThreadLocal<int[]> RUNS = ThreadLocal.withInitial(() -> new int[1]); | System.out.println(9 + RUNS.get()[0]++);"
            })
    void everyRunStartsAfresh(boolean kept, String members, String body) {
        CompiledSolution solution = restartable(members, body);
        assertThat(solution.code().forWorker().restartable()).isEqualTo(kept);
        for (int round = 0; round < 3; round++) {
            assertThat(run(solution, CARDS.sample(1)).verdict()).isEqualTo(Verdict.ACCEPTED);
        }
    }

    @Test
    void runThatWasStoppedOrThrewSpoilsNoLaterOne() {
        CompiledSolution solution = restartable(
                "static Scanner in = new Scanner(System.in); static int share = 9 / (in.nextInt() - 4);",
                "while (share < 0) {} System.out.println(share);");
        Failure thrown = run(solution, CARDS.read("4 1 1 1 1 1")).failure().orElseThrow();
        assertThat(thrown.type()).isEqualTo("ArithmeticException");
        assertThat(thrown.frames()).extracting(Failure.CallSite::method).containsExactly("");
        assertThat(solution.trial(
                                CARDS.read("3 1 1 1 1"),
                                RunSettings.within(2000, 1000),
                                judge.engine().runners().get(0),
                                new Cancellation())
                        .verdict())
                .isEqualTo(Verdict.TIME_LIMIT);
        assertThat(run(solution, CARDS.sample(1)).verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void keptClassesHoldNoMemoryOfTheNextProgram() {
        CompiledSolution solution = restartable("static int[] big = new int[40_000_000];", "System.out.println(9);");
        assertThat(run(solution, CARDS.sample(1)).verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(run(solution, CARDS.sample(1)).verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(onSample(main("System.out.println(9 + (new int[40_000_000])[0]);"))
                        .verdict())
                .isEqualTo(Verdict.ACCEPTED);
    }
}
