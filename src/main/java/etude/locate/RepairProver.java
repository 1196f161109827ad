package etude.locate;

import etude.engine.rewrite.FileGuard;
import etude.engine.source.Member;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.judge.RetimedProblem;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Believes a repair only if the learner's own text with it, compiled afresh, passes everything. */
final class RepairProver {
    private static final int FRESH_INPUTS = 200;
    private static final int LESSON_MILLIS = 2000;

    /** What a failed run of the hidden tests costs. It is paid afterwards, so that no repair is lost halfway through its proof. */
    private static final int FAILED_TESTS = 500;

    /** What came of giving every test to a mended program. */
    sealed interface Proof {
        record Holds(Repair repair, int freshInputs) implements Proof {}

        /** It is right until it runs out of time or memory on a large {@code input}. */
        record TooSlow(Repair repair, TestInput input) implements Proof {}

        /** There is no {@code run} if it does not compile. */
        record Fails(Optional<JudgedRun> run) implements Proof {}
    }

    private final Workbench bench;
    private @Nullable List<TestInput> fresh;

    RepairProver(Workbench bench) {
        this.bench = bench;
    }

    Proof prove(Repair changes) {
        Repair repair = changes.tidied(this::isImported);
        Optional<Draft> draft = bench.draftWith(repair);
        if (draft.isEmpty() || repair.lines().isEmpty()) {
            return new Proof.Fails(Optional.empty());
        }
        CompiledSolution mended = draft.get().solution().with(new FileGuard());
        Optional<JudgedRun> failure = failureOnFreshInputs(mended.restartable());
        if (failure.isPresent()) {
            return new Proof.Fails(failure);
        }
        failure = bench.judge.firstFailure(hurried(mended), bench.cancellation).map(ScoreReport.FailedTest::trial);
        if (failure.isEmpty()) {
            return new Proof.Holds(repair, freshInputs().size());
        }
        JudgedRun run = failure.get();
        bench.budget.charge(run.input().isSmall() ? 0 : FAILED_TESTS);
        return isOverLimits(run) && !run.input().isSmall()
                ? new Proof.TooSlow(repair, run.input())
                : new Proof.Fails(failure);
    }

    /** Waiting out a slow repair would cost more than the whole search, so it gets what the judge allows warm code. */
    private int proofMillis() {
        int limit = bench.problem().timeLimitMillis();
        return bench.problem().model().isPresent() ? Math.min(limit, LESSON_MILLIS) : limit;
    }

    private CompiledSolution hurried(CompiledSolution mended) {
        return proofMillis() < mended.problem().timeLimitMillis()
                ? new CompiledSolution(
                        new RetimedProblem(mended.problem(), proofMillis()),
                        mended.task(),
                        mended.code().restartable())
                : mended;
    }

    /** A method in a cell may use all of {@code java.util}. */
    private boolean isImported(String type) {
        return bench.solution.task() instanceof Task.Exercise
                || bench.submission.notebook().stream()
                        .filter(source -> bench.submission.hasSeveralFiles() || source == bench.submission.source())
                        .allMatch(source -> source.members().stream()
                                .anyMatch(member -> member.kind() == Member.Kind.IMPORT
                                        && Set.of("java.util.*", "java.util." + type)
                                                .contains(member.path())));
    }

    /** Whether the program as it was is slow on this input too, so that no edit is to blame. */
    boolean wasSlowOn(TestInput input) {
        RunSettings half = RunSettings.within(proofMillis() / 2);
        return isOverLimits(bench.solution.trial(input, half, bench.runner(), bench.cancellation));
    }

    private static boolean isOverLimits(JudgedRun run) {
        return run.verdict() == Verdict.TIME_LIMIT || run.verdict() == Verdict.MEMORY_LIMIT;
    }

    private List<TestInput> freshInputs() {
        if (fresh == null) {
            Random random = new Random(bench.solution.code().compiledText().hashCode());
            fresh = bench.problem().generator().stream()
                    .flatMap(generator -> IntStream.range(0, FRESH_INPUTS)
                            .<TestInput>mapToObj(round -> generator.probe(random, round)))
                    .toList();
        }
        return fresh;
    }

    private Optional<JudgedRun> failureOnFreshInputs(CompiledSolution mended) {
        List<TestInput> inputs = freshInputs();
        RunSettings limits = RunSettings.within(bench.problem().timeLimitMillis());
        NavigableMap<Integer, JudgedRun> failures = Collections.synchronizedNavigableMap(new TreeMap<>());
        bench.judge.engine().share(inputs.size(), (index, runner) -> {
            JudgedRun run = mended.trial(inputs.get(index), limits, runner, bench.cancellation);
            if (!run.passed()) {
                failures.put(index, run);
            }
            return run.passed();
        });
        bench.budget.charge(failures.isEmpty() ? inputs.size() : failures.firstKey());
        return failures.values().stream().findFirst();
    }
}
