package etude.locate;

import etude.engine.Cancellation;
import etude.engine.rewrite.FileGuard;
import etude.engine.rewrite.LineCounting;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The quick inputs on which edits are tried, parted by whether the program as it is passes them. */
final class SmallTests {
    private static final int PROBES = 48;
    private static final int LARGEST = 3000;
    private static final int MOST_TESTS = 60;
    private static final int MOST_STUCK = 4;

    /** An edit may take this many times the steps of the program, and some more, before it counts as endless. */
    private static final int STEP_FACTOR = 8;

    private static final int SPARE_STEPS = 20_000;

    /** {@code lineCounts} are the program's own, by line of its bytecode. */
    record SmallTest(TestInput input, RunSettings limits, int[] lineCounts, long steps) {
        boolean covers(int line) {
            return line < lineCounts.length && lineCounts[line] > 0;
        }
    }

    /** The known failing input first, then the cheapest. */
    final List<SmallTest> failing = new ArrayList<>();

    final List<SmallTest> passing = new ArrayList<>();

    /** Whether the program does something that an edit of it must not. */
    final boolean reachesOutside;

    SmallTests(Judge judge, CompiledSolution solution, JudgedRun known, Cancellation cancellation) {
        Problem problem = solution.problem();
        Random random = new Random(7);
        Stream<TestInput> probes = problem.generator().stream()
                .flatMap(generator ->
                        IntStream.range(0, PROBES).mapToObj(round -> generator.probe(random, round * 4 + round % 4)));
        Stream<TestInput> hidden = problem.hiddenTests().stream()
                .<TestInput>map(Supplier::get)
                .takeWhile(input -> input.size() <= (problem.generator().isPresent() ? 30 : LARGEST))
                .limit(MOST_TESTS);
        List<TestInput> inputs = Stream.of(Stream.of(known.input()), probes, hidden)
                .flatMap(Function.identity())
                .toList();
        CompiledSolution counted = solution.with(new LineCounting()).restartable();
        JudgedRun[] runs = new JudgedRun[inputs.size()];
        AtomicInteger next = new AtomicInteger();
        AtomicInteger stuck = new AtomicInteger();
        long steps = known.ranAway()
                ? problem.generator().isPresent() ? 30_000 : 1_000_000
                : Math.max(3_000_000, 2 * known.run().usage().steps());
        judge.onEachRunner(runner -> {
            for (int i = next.getAndIncrement();
                    i < runs.length && stuck.get() < MOST_STUCK;
                    i = next.getAndIncrement()) {
                runs[i] = counted.trial(
                        inputs.get(i),
                        RunSettings.within(i == 0 && !known.ranAway() ? problem.timeLimitMillis() : 300, steps),
                        runner,
                        cancellation);
                stuck.addAndGet(
                        runs[i].run().usage().millis() > 100 || runs[i].run().restarted() ? 1 : 0);
            }
        });
        for (int i = 0; i < runs.length; i++) {
            JudgedRun run = runs[i];
            if (run != null && (i == 0 || run.passed() || !run.run().timedOut() || known.ranAway())) {
                RunUsage usage = run.run().usage();
                long allowed = run.run().finished()
                        ? STEP_FACTOR * usage.steps()
                                + SPARE_STEPS
                                + 200L * run.input().size()
                        : run.run().timedOut()
                                ? steps / 2
                                : STEP_FACTOR * usage.steps()
                                        + SPARE_STEPS
                                        + 2000L * run.input().size();
                (run.passed() ? passing : failing)
                        .add(new SmallTest(
                                run.input(),
                                RunSettings.within(150 + 3 * Math.min(usage.millis(), 600), allowed),
                                usage.lineCounts(),
                                usage.steps()));
            }
        }
        if (failing.size() > 1) {
            failing.subList(1, failing.size()).sort(Comparator.comparingLong(SmallTest::steps));
        }
        reachesOutside = !failing.isEmpty()
                && solution.with(new FileGuard())
                                .trial(
                                        failing.get(0).input,
                                        failing.get(0).limits,
                                        judge.engine().runners().get(0),
                                        cancellation)
                                .run()
                                .ending()
                        == Ending.FORBIDDEN;
    }

    /** Failing and passing ones in turn, since a wrong edit is soonest caught by the other kind. */
    List<SmallTest> mixed() {
        return IntStream.range(0, Math.max(failing.size(), passing.size()))
                .boxed()
                .flatMap(i -> Stream.concat(
                        failing.stream().skip(i).limit(1),
                        passing.stream().skip(i).limit(1)))
                .toList();
    }

    /** Some that are spread evenly over the list, with its first among them. */
    static List<SmallTest> spread(List<SmallTest> tests, int count) {
        return IntStream.range(0, Math.min(count, tests.size()))
                .mapToObj(i -> tests.get(i * tests.size() / Math.min(count, tests.size())))
                .toList();
    }
}
