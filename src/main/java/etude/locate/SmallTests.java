package etude.locate;

import etude.engine.rewrite.AllocationCounting;
import etude.engine.rewrite.FileGuard;
import etude.engine.rewrite.LineCounting;
import etude.engine.run.RunInput;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.problem.AnswerCheck;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Output;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The quick inputs on which edits are tried, parted by whether the program passes them without any. */
final class SmallTests {
    private static final int PROBES = 48;
    private static final int LARGEST = 3000;
    private static final int LARGEST_BESIDE_PROBES = 30;
    private static final int CHEAP = 1000;
    private static final int BEFORE_COSTLY = 10;
    private static final int MOST_TESTS = 60;
    private static final int MOST_WORK = 800;
    private static final int RUN_MILLIS = 400;

    /** An edit may take this many times the steps of the program, and some more, before it counts as endless. */
    private static final int STEP_FACTOR = 12;

    private static final int LEAST_SPARE_STEPS = 2000;
    private static final int MOST_SPARE_STEPS = 20_000;

    /** One input, with what the program did on it, and the limits for an edit. */
    static final class SmallTest {
        final JudgedRun unedited;
        final RunSettings limits;
        final RunInput given;
        private final Function<Output, AnswerCheck> checker;

        /** Most edits give one of a few outputs, and a package's checker may be a process. */
        private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

        private SmallTest(CompiledSolution solution, JudgedRun unedited, long steps) {
            this.unedited = unedited;
            limits = RunSettings.within(RUN_MILLIS + (int) Math.min(steps / 100_000, 2000), steps);
            given = solution.inputFor(input());
            checker = solution.task().pose(input()).checker();
        }

        TestInput input() {
            return unedited.input();
        }

        boolean covers(int line) {
            int[] counts = unedited.run().usage().lineCounts();
            return line < counts.length && counts[line] > 0;
        }

        boolean accepts(Output answer) {
            return answer.size() > LARGEST
                    ? check(answer)
                    : verdicts.computeIfAbsent(answer.text(), any -> check(answer));
        }

        /** A checker may well crash on what a wrong edit prints. */
        private boolean check(Output answer) {
            try {
                return checker.apply(answer).isRight();
            } catch (BadInput crashed) {
                return false;
            }
        }
    }

    /** The known failing input first, then the cheapest. */
    final List<SmallTest> failing = new ArrayList<>();

    final List<SmallTest> passing = new ArrayList<>();

    private final Workbench bench;
    private final CompiledSolution solution;
    private final CompiledSolution counted;

    /** An endless program gives no measure for its edits, which get this many steps. */
    private final OptionalLong stepsIfEndless;

    private final long spareSteps;

    SmallTests(Workbench bench, CompiledSolution solution, JudgedRun known, List<TestInput> others) {
        this.bench = bench;
        this.solution = solution;
        stepsIfEndless = known.ranAway() ? OptionalLong.of(stepsForEndless(bench.problem())) : OptionalLong.empty();
        counted = guarded(solution.with(new LineCounting()));
        JudgedRun first = bench.trial(
                counted,
                known.input(),
                RunSettings.within(bench.problem().timeLimitMillis(), stepsIfEndless.orElse(Long.MAX_VALUE)),
                bench.runner());
        RunSettings limits = RunSettings.within(
                RUN_MILLIS,
                stepsIfEndless.orElse(
                        Math.max(3_000_000, 2 * first.run().usage().steps())));
        List<JudgedRun> runs = new ArrayList<>(List.of(first));
        bench
                .shareOut(
                        first.run().ending() == Ending.FORBIDDEN ? List.<TestInput>of() : others,
                        bench.budget.left() - MOST_WORK,
                        (input, runner) -> bench.trial(counted, input, limits, runner))
                .stream()
                .filter(run -> !run.run().timedOut() || known.ranAway())
                .forEach(runs::add);
        long most =
                runs.stream().mapToLong(run -> run.run().usage().steps()).max().orElse(0);
        spareSteps = Math.min(MOST_SPARE_STEPS, LEAST_SPARE_STEPS + STEP_FACTOR * most);
        runs.forEach(this::add);
        if (failing.size() > 1) {
            failing.subList(1, failing.size())
                    .sort(Comparator.comparingLong(
                            test -> test.unedited.run().usage().steps()));
        }
    }

    /** Generated ones where the problem has them, and its smallest tests. */
    static List<TestInput> inputsOf(Problem problem) {
        Random random = new Random(7);
        Stream<TestInput> probes = problem.generator().stream()
                .flatMap(generator ->
                        IntStream.range(0, PROBES).mapToObj(round -> generator.probe(random, round * 4 + round % 4)));
        Stream<TestInput> hidden = problem.hiddenTests().stream()
                .<TestInput>map(Supplier::get)
                .takeWhile(input -> input.size() <= (problem.generator().isPresent() ? LARGEST_BESIDE_PROBES : LARGEST))
                .limit(MOST_TESTS);
        return Stream.concat(probes, hidden).toList();
    }

    /** Our own probes are tiny, another generator's may hold large numbers, and a folder's tests may be of any size. */
    private static long stepsForEndless(Problem problem) {
        return problem.model().isPresent() ? 30_000 : problem.generator().isPresent() ? 100_000 : 1_000_000;
    }

    /** The form in which edited code is run. */
    CompiledSolution guarded(CompiledSolution edited) {
        return (stepsIfEndless.isPresent() ? edited : edited.with(new AllocationCounting()))
                .with(new FileGuard())
                .restartable();
    }

    private SmallTest add(JudgedRun run) {
        long steps = run.run().timedOut()
                ? run.run().usage().steps() / 2
                : STEP_FACTOR * run.run().usage().steps()
                        + (run.run().finished()
                                ? spareSteps + 100L * run.input().size()
                                : MOST_SPARE_STEPS + 2000L * run.input().size());
        SmallTest test = new SmallTest(solution, run, Math.max(steps, stepsIfEndless.orElse(0) / 2));
        (run.passed() ? passing : failing).add(test);
        return test;
    }

    /** Takes in an input that has refuted an edit, since it may refute the next. It is empty if the input is not small. */
    Optional<SmallTest> learn(TestInput input) {
        return Optional.of(input)
                .filter(any -> input.size() <= LARGEST)
                .map(any -> bench.trial(counted, input, RunSettings.within(RUN_MILLIS, 3_000_000), bench.runner()))
                .filter(run -> !run.run().timedOut())
                .map(this::add);
    }

    /** Whether the program does something that an edit of it must not. */
    boolean reachesOutside() {
        return failing.stream().limit(1).anyMatch(test -> test.unedited.run().ending() == Ending.FORBIDDEN);
    }

    /** What an edit must pass first: the known failing input, and before it, if that is large, some cheap ones that refute most edits. */
    List<SmallTest> gate() {
        SmallTest known = failing.get(0);
        return Stream.concat(
                        spread(passing, known.input().size() > CHEAP ? BEFORE_COSTLY : 0).stream(), Stream.of(known))
                .toList();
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
