package etude.judge;

import etude.problem.Instance;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an input on which the code fails as it did on a hidden test, and shrinks it. */
final class Search {
    private static final long SEED = 2017;
    static final int PROBES = 200;
    private static final int SIBLINGS = 4;

    private final Bench bench;
    private final Judgement.FailedTest failed;

    Search(Bench bench, Judgement.FailedTest failed) {
        this.bench = bench;
        this.failed = failed;
    }

    /** The first small input that fails, among the first {@code rounds}. */
    Optional<Trial> probe(int rounds) {
        Random random = new Random(SEED);
        return firstFailing(IntStream.range(0, rounds)
                .mapToObj(round -> bench.candidate.problem().probe(random, round)));
    }

    Optional<Trial> probe() {
        return probe(PROBES);
    }

    /** An input like the failed test, or failing that one made from it: the test itself is never given away. */
    Optional<Trial> nearFailedTest() {
        Instance hidden = failed.trial().input();
        Stream<Instance> siblings = IntStream.range(0, SIBLINGS)
                .mapToObj(variant -> failed.recipe().sibling(hidden.size(), variant))
                .filter(sibling -> !sibling.text().equals(hidden.text()));
        return firstFailing(siblings).or(() -> firstFailing(hidden.simpler()));
    }

    /** After a success it goes on from the same move, since the bolder ones before it have just failed. */
    Trial shrink(Trial start) {
        Trial smallest = start;
        for (int skipped = 0; !bench.isSpent(); ) {
            AtomicInteger tried = new AtomicInteger(skipped - 1);
            Optional<Trial> smaller =
                    firstFailing(smallest.input().simpler().skip(skipped).peek(input -> tried.incrementAndGet()));
            if (smaller.isEmpty() && skipped == 0) {
                break;
            }
            smallest = smaller.orElse(smallest);
            skipped = smaller.isPresent() ? tried.get() : 0;
        }
        return smallest;
    }

    private Optional<Trial> firstFailing(Stream<Instance> inputs) {
        return inputs.takeWhile(input -> !bench.isSpent())
                .map(bench::trial)
                .filter(trial -> trial.verdict() == failed.trial().verdict())
                .findFirst();
    }
}
