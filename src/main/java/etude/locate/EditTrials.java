package etude.locate;

import etude.engine.Cancellation;
import etude.engine.run.SubmissionRunner;
import etude.engine.vary.SourceEdit;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Runs edited programs on the small tests. */
final class EditTrials {
    private static final int SAMPLED = 8;

    /** An edit, with the code in which it can be switched on. */
    record Variant(int index, SourceEdit edit, CompiledSolution solution) {}

    /** Of a sample of the tests: the share of the failing that an edit mends, and of the passing that it spoils. */
    record Effect(Variant variant, double mended, double spoiled) {}

    private final Judge judge;
    private final SmallTests tests;
    private final SearchBudget budget;
    private final Cancellation cancellation;

    EditTrials(Judge judge, SmallTests tests, SearchBudget budget, Cancellation cancellation) {
        this.budget = budget;
        this.judge = judge;
        this.tests = tests;
        this.cancellation = cancellation;
    }

    /** Adds to {@code found} as it goes, so that a stop loses nothing. Most edits die on the first test. */
    void keepThosePassing(List<Variant> variants, List<SmallTests.SmallTest> wanted, Collection<Variant> found) {
        forEach(variants, (variant, runner) -> {
            if (wanted.stream().allMatch(test -> passes(variant, test, runner))) {
                found.add(variant);
            }
        });
    }

    void measure(List<Variant> variants, Collection<Effect> effects) {
        List<SmallTests.SmallTest> failing = SmallTests.spread(tests.failing, SAMPLED);
        List<SmallTests.SmallTest> passing = SmallTests.spread(tests.passing, SAMPLED);
        forEach(variants, (variant, runner) -> {
            long spoiled = passing.stream()
                    .filter(test -> !passes(variant, test, runner))
                    .limit(SAMPLED / 2)
                    .count();
            long mended = spoiled >= SAMPLED / 2
                    ? 1
                    : Math.max(
                            1,
                            failing.stream()
                                    .filter(test -> passes(variant, test, runner))
                                    .count());
            effects.add(new Effect(
                    variant,
                    (double) mended / failing.size(),
                    passing.isEmpty() ? 0 : (double) spoiled / Math.min(passing.size(), SAMPLED / 2)));
        });
    }

    private void forEach(List<Variant> variants, BiConsumer<Variant, SubmissionRunner> work) {
        AtomicInteger next = new AtomicInteger();
        judge.onEachRunner(runner -> {
            for (int i = next.getAndIncrement(); i < variants.size(); i = next.getAndIncrement()) {
                work.accept(variants.get(i), runner);
            }
        });
    }

    private boolean passes(Variant variant, SmallTests.SmallTest test, SubmissionRunner runner) {
        budget.throwIfSpent();
        JudgedRun trial =
                variant.solution.trial(test.input(), test.limits().switchingOn(variant.index), runner, cancellation);
        budget.charge(
                variant.solution.code(),
                trial.run().usage().millis(),
                trial.run().restarted());
        return trial.passed();
    }
}
