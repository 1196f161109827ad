package etude.locate;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.run.RunResult;
import etude.engine.run.SubmissionRunner;
import etude.engine.vary.EditCompiler;
import etude.engine.vary.edit.SourceEdit;
import etude.judge.CompiledSolution;
import java.util.List;
import java.util.Optional;

/** Compiles the edits of one draft, a batch at a time, and runs them on the small tests. */
final class EditTrials {
    private static final int SAMPLED = 8;

    /** An edit, with the code in which it is switched on by its index. */
    record Variant(int index, SourceEdit edit, Executable code) {}

    /** Of a sample of the tests: the share of the failing that an edit mends, and of the passing that it spoils. */
    record Effect(SourceEdit edit, double mended, double spoiled) {
        double weight() {
            return Math.sqrt(mended) * Math.pow(1.02 - spoiled, 3) * (0.6 + 0.4 * edit.likelihood());
        }
    }

    final Draft draft;
    final SmallTests tests;
    final List<SourceEdit> edits;
    private final Workbench bench;
    private final long reserve;
    private final EditCompiler compiler;
    private int next;

    /** It leaves {@code reserve} of the budget for others. */
    EditTrials(Workbench bench, Draft draft, SmallTests tests, List<SourceEdit> edits, long reserve) {
        this.bench = bench;
        this.draft = draft;
        this.tests = tests;
        this.edits = edits;
        this.reserve = reserve;
        compiler = new EditCompiler(
                draft.code().compiledText(),
                edits,
                (text, stubs) -> bench.budget.isSpent()
                        ? new SubmissionCompiler.Recompilation(Optional.empty(), List.of())
                        : bench.withCompiler(text.length(), javac -> javac.recompile(draft.code(), text, stubs)));
    }

    /** How many of the edits have been compiled. */
    int done() {
        return next;
    }

    boolean hasNextBatch() {
        return next < edits.size() && bench.mayGoOn(reserve);
    }

    List<Variant> nextBatch() {
        int from = next;
        next = compiler.endOfBatch(from);
        return compiler.compile(from, next).stream()
                .flatMap(batch -> {
                    Executable code = tests.guarded(
                                    new CompiledSolution(bench.problem(), bench.solution.task(), batch.code()))
                            .code();
                    return batch.edits().stream().sorted().map(index -> new Variant(index, edits.get(index), code));
                })
                .toList();
    }

    /** Those that pass all of {@code wanted}. Most edits die on the first. */
    List<Variant> thosePassing(List<Variant> variants, List<SmallTests.SmallTest> wanted) {
        return bench
                .shareOut(
                        variants,
                        reserve,
                        (variant, runner) -> Optional.of(variant)
                                .filter(any -> wanted.stream().allMatch(test -> passes(variant, test, runner))))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** For edits that are known to mend one input. */
    List<Effect> effectsOf(List<Variant> variants) {
        List<SmallTests.SmallTest> failing = SmallTests.spread(tests.failing, SAMPLED);
        List<SmallTests.SmallTest> passing = SmallTests.spread(tests.passing, SAMPLED);
        return bench.shareOut(variants, reserve, (variant, runner) -> {
            long spoiled = passing.stream()
                    .filter(test -> !passes(variant, test, runner))
                    .limit(SAMPLED / 2)
                    .count();
            long mended = spoiled >= SAMPLED / 2
                    ? 1
                    : failing.stream()
                            .filter(test -> passes(variant, test, runner))
                            .count();
            return new Effect(
                    variant.edit,
                    (double) Math.max(1, mended) / failing.size(),
                    passing.isEmpty() ? 0 : (double) spoiled / Math.min(passing.size(), SAMPLED / 2));
        });
    }

    private boolean passes(Variant variant, SmallTests.SmallTest test, SubmissionRunner runner) {
        RunResult run = bench.run(
                variant.code, test.given, test.input().size(), test.limits.switchingOn(variant.index), runner);
        return run.finished() && test.accepts(run.answer());
    }
}
