package etude.explain;

import etude.explain.evidence.BudgetedRunner;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.problem.TestInput;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an input on which the code fails as it did on a hidden test, and shrinks it. */
final class CounterexampleSearch {
    private static final long SEED = 2017;
    private static final int PROBES = 200;
    private static final int SIBLINGS = 4;

    private final BudgetedRunner runs;
    private final ScoreReport.FailedTest failed;

    private final Predicate<JudgedRun> failsAlike;
    private Optional<JudgedRun> unlike = Optional.empty();

    CounterexampleSearch(BudgetedRunner runs, ScoreReport.FailedTest failed) {
        this(runs, failed, trial -> trial.verdict() == failed.trial().verdict());
    }

    CounterexampleSearch(BudgetedRunner runs, ScoreReport.FailedTest failed, Predicate<JudgedRun> failsAlike) {
        this.failsAlike = failsAlike;
        this.runs = runs;
        this.failed = failed;
    }

    /** The first small input that fails, among the first {@code rounds}. */
    Optional<JudgedRun> probe(int rounds) {
        return firstFailing(runs.probes(SEED, rounds));
    }

    Optional<JudgedRun> probe() {
        return probe(PROBES);
    }

    /** The first input met so far that fails, but not as the hidden test did. */
    Optional<JudgedRun> failingOtherwise() {
        return unlike;
    }

    /** A failing input of the failed test's family, or else a simpler form of that test. The hidden test itself is never shown. */
    Optional<JudgedRun> nearFailedTest() {
        TestInput hidden = failed.trial().input();
        Stream<TestInput> siblings = failed.recipe().stream()
                .flatMap(recipe ->
                        IntStream.range(0, SIBLINGS).mapToObj(variant -> recipe.sibling(hidden.size(), variant)))
                .filter(sibling -> !sibling.text().equals(hidden.text()));
        return firstFailing(siblings).or(() -> firstFailing(hidden.simpler()));
    }

    /** Keeps taking a simpler input that still fails. It resumes at the move that worked, since earlier moves just did not. */
    JudgedRun shrink(JudgedRun start) {
        JudgedRun smallest = start;
        for (int skipped = 0; !runs.isSpent(); ) {
            AtomicInteger tried = new AtomicInteger(skipped - 1);
            Optional<JudgedRun> smaller =
                    firstFailing(smallest.input().simpler().skip(skipped).peek(input -> tried.incrementAndGet()));
            if (smaller.isEmpty() && skipped == 0) {
                break;
            }
            smallest = smaller.orElse(smallest);
            skipped = smaller.isPresent() ? tried.get() : 0;
        }
        return smallest;
    }

    /** The smallest input is often all ones, where a value, a count and an index look alike. */
    JudgedRun telling(JudgedRun smallest) {
        return smallest.input()
                .telling()
                .map(runs::trial)
                .filter(failsAlike)
                .findFirst()
                .orElse(smallest);
    }

    private Optional<JudgedRun> firstFailing(Stream<? extends TestInput> inputs) {
        return inputs.takeWhile(input -> !runs.isSpent())
                .map(runs::trial)
                .peek(trial ->
                        unlike = unlike.or(() -> Optional.of(trial).filter(it -> !it.passed() && !failsAlike.test(it))))
                .filter(failsAlike)
                .findFirst();
    }
}
