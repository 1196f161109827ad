package etude.explain.evidence;

import etude.engine.rewrite.LineCounting;
import etude.explain.site.ProgramTree;
import etude.judge.JudgedRun;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One wrong attempt under examination: its failing run, and its runs on many small inputs, which all evidence shares. */
public final class Investigation {

    /** Fewer failures than this show no pattern. */
    static final int LEAST_FAILURES = 3;

    /** Code that runs on past this on a small input is stuck. */
    static final RunSettings BRIEFLY = RunSettings.within(500, 2_000_000);

    private static final int TYPICAL_INPUTS = 36;
    private static final int TINY_PROBES = 24;
    private static final int ALL_PROBES = 160;
    private static final int MOST_TESTS = 60;
    private static final int LARGEST_SMALL = 2000;
    private static final double LUCK = 0.011;

    public final BudgetedRunner runs;
    public final JudgedRun failing;
    private @Nullable List<JudgedRun> smallRuns;
    private @Nullable ProgramTree tree;
    private int @Nullable [] lineCounts;

    public Investigation(BudgetedRunner runs, JudgedRun failing) {
        this.runs = runs;
        this.failing = failing;
    }

    public Task task() {
        return runs.solution.task();
    }

    /** Whether fresh inputs can be had, so that a claim does not rest on a folder's few tests. */
    boolean hasGenerator() {
        return runs.solution.problem().generator().isPresent();
    }

    /** The same for every attempt at the problem. */
    static List<TestInput> typicalInputs(Problem problem) {
        Random random = new Random(22);
        return problem.generator()
                .map(generator ->
                        IntStream.range(0, TYPICAL_INPUTS).mapToObj(round -> generator.typical(random, round)))
                .orElseGet(
                        () -> problem.hiddenTests().stream().limit(MOST_TESTS).map(Supplier::get))
                .filter(input -> input.size() <= LARGEST_SMALL)
                .toList();
    }

    /** The failing run first, and no input twice. Code that is slow or stuck on small inputs gets fewer. */
    public List<JudgedRun> smallRuns() {
        if (smallRuns == null) {
            Map<String, JudgedRun> byInput = new LinkedHashMap<>();
            byInput.put(
                    failing.input().size() <= LARGEST_SMALL ? failing.input().text() : "", failing);
            add(typicalInputs(runs.solution.problem()).stream(), byInput);
            add(runs.probes(1, TINY_PROBES), byInput);
            if (byInput.values().stream().filter(run -> !run.passed()).count() < 2 * LEAST_FAILURES) {
                // The later probes have larger numbers.
                add(runs.probes(1, hasGenerator() ? ALL_PROBES : 0), byInput);
            }
            smallRuns = List.copyOf(byInput.values());
        }
        return smallRuns;
    }

    private void add(Stream<TestInput> inputs, Map<String, JudgedRun> byInput) {
        inputs.takeWhile(input -> !runs.isSpent() && input.size() <= LARGEST_SMALL)
                .forEach(input -> byInput.computeIfAbsent(input.text(), text -> runs.trial(input)));
    }

    public List<JudgedRun> failures() {
        return smallRuns().stream().filter(run -> !run.passed()).toList();
    }

    /** Whether at least half of the small inputs fail, as they do when a fault is in the format and not in the logic. */
    public boolean mostlyFails() {
        return 2 * failures().size() >= smallRuns().size();
    }

    /** Whether a change could hardly mend all the failures by chance. It easily can where they are few, or answers repeat. */
    public boolean isBeyondLuck() {
        Map<String, Long> counts =
                smallRuns().stream().collect(Collectors.groupingBy(this::expected, Collectors.counting()));
        double others = Math.max(1, smallRuns().size() - 1);
        return failures().stream()
                        .mapToDouble(run -> Math.max(0.1, (counts.getOrDefault(expected(run), 1L) - 1) / others))
                        .reduce(1, (a, b) -> a * b)
                <= LUCK;
    }

    String expected(JudgedRun run) {
        return task().expected(run.input());
    }

    /** What two solutions with one idea have in common on an input: the gist of the result, or the way of failing. */
    static String behaviour(Task task, JudgedRun run) {
        return run.run().finished()
                ? task.gistOf(run.input(), run.run().answer())
                : run.verdict() + " " + run.run().failure().type();
    }

    ProgramTree tree() {
        if (tree == null) {
            tree = runs.withCompiler(compiler -> new ProgramTree(compiler.treeOf(runs.solution.code())));
        }
        return tree;
    }

    /** Whether a line of the compiled text runs on the failing input. */
    boolean reaches(int line) {
        if (lineCounts == null) {
            lineCounts = runs.run(runs.solution.with(new LineCounting()), failing.input(), limitsFor(failing))
                    .run()
                    .usage()
                    .lineCounts();
        }
        return line < lineCounts.length && lineCounts[line] > 0;
    }

    /** For a changed form of the code, on the input of one of the attempt's runs. */
    RunSettings limitsFor(JudgedRun original) {
        return original.ranAway()
                ? BRIEFLY
                : RunSettings.within(
                        runs.solution.problem().timeLimitMillis(),
                        BRIEFLY.steps() + 10 * original.run().usage().steps());
    }
}
