package etude.judge;

import etude.engine.Executable;
import etude.engine.OverflowWatch;
import etude.engine.source.Place;
import etude.problem.Instance;
import etude.problem.Mistake;
import etude.worker.wire.Usage;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Blames an overflow only on evidence that it matters: the code does not overflow there on the
 * sample, as a hash would, and either its answer moves when that one operation stops wrapping around,
 * or the overflow is gone from just those inputs with smaller numbers that pass.
 */
final class OverflowBlame {
    private static final int MOST_SUSPECTS = 4;
    private static final int LARGE_PROBES = 30;
    private static final Candidate.Limits BRIEFLY = Candidate.Limits.of(500);

    private OverflowBlame() {}

    static Optional<Feedback.Finding> find(Bench bench, Trial failing, Candidate.Limits limits) {
        OverflowWatch watch = new OverflowWatch();
        Candidate watched = bench.candidate.with(watch);
        Trial seen = bench.run(watched, failing.input(), limits);
        if (seen.passed() || seen.run().usage().overflows().isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> deliberate =
                bench.run(watched, watched.problem().sample(1), limits).run().usage().overflows().stream()
                        .map(Usage.Overflow::site)
                        .collect(Collectors.toSet());
        List<Usage.Overflow> suspects = seen.run().usage().overflows().stream()
                .filter(overflow -> !deliberate.contains(overflow.site()))
                .limit(MOST_SUSPECTS)
                .toList();
        return suspects.stream()
                .filter(overflow -> moved(seen, bench.run(watched, failing.input(), limits.mending(overflow.site()))))
                .findFirst()
                .or(() -> suspects.stream()
                        .limit(1)
                        .filter(overflow -> marksTheBorder(bench, watched, failing.input(), limits, overflow))
                        .findFirst())
                .filter(overflow -> !watch.siteOf(overflow).isCast() || !isReliedOn(bench, watched, overflow))
                .map(overflow -> finding(watched.code(), watch.siteOf(overflow), overflow));
    }

    /** Unpacking bits with a cast overflows only on large numbers, and a right answer is lost without it. */
    private static boolean isReliedOn(Bench bench, Candidate watched, Usage.Overflow overflow) {
        Random random = new Random(1);
        return IntStream.range(Search.PROBES - LARGE_PROBES, Search.PROBES)
                .mapToObj(round -> bench.run(watched, watched.problem().probe(random, round), BRIEFLY))
                .takeWhile(trial -> !trial.run().timedOut())
                .filter(trial -> trial.passed() && overflowsAt(trial, overflow))
                .map(trial -> bench.run(watched, trial.input(), BRIEFLY.mending(overflow.site())))
                .anyMatch(mended -> !mended.passed());
    }

    private static boolean overflowsAt(Trial trial, Usage.Overflow overflow) {
        return trial.run().usage().overflows().stream().anyMatch(other -> other.site() == overflow.site());
    }

    private static boolean marksTheBorder(
            Bench bench, Candidate watched, Instance failing, Candidate.Limits limits, Usage.Overflow overflow) {
        List<Trial> lowered = failing.simpler()
                .filter(simpler -> simpler.size() == failing.size())
                .takeWhile(simpler -> !bench.isSpent())
                .map(simpler -> bench.run(watched, simpler, limits))
                .toList();
        return !bench.isSpent()
                && lowered.stream().anyMatch(Trial::passed)
                && lowered.stream().allMatch(trial -> trial.passed() != overflowsAt(trial, overflow));
    }

    private static boolean moved(Trial before, Trial mended) {
        return mended.passed()
                || (mended.run().finished()
                        && !mended.run()
                                .answer()
                                .firstNumber()
                                .equals(before.run().answer().firstNumber()));
    }

    private static Feedback.Finding finding(Executable code, OverflowWatch.Site site, Usage.Overflow overflow) {
        Place place = code.placeOfLine(site.line());
        String operation = site.operation();
        Mistake mistake = site.isCast()
                ? Mistake.of(
                        Mistake.OVERFLOW,
                        "judge.overflow-cast",
                        place.line(),
                        overflow.left(),
                        operation,
                        overflow.result())
                : Mistake.of(
                        Mistake.OVERFLOW,
                        "judge.overflow",
                        place.line(),
                        overflow.left(),
                        operation,
                        overflow.right(),
                        overflow.result());
        return new Feedback.Finding(mistake, Optional.of(place), List.of());
    }
}
