package etude.judge;

import etude.engine.Executable;
import etude.engine.source.Place;
import etude.problem.Instance;
import etude.problem.Mistake;
import etude.worker.wire.Usage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Blames an overflow only on evidence that it matters: the code does not overflow there on the
 * sample, as a hash would, and either its answer moves when that one operation stops wrapping around,
 * or the overflow is gone from just those inputs with smaller numbers that pass.
 */
final class OverflowBlame {
    private static final int MOST_SUSPECTS = 4;

    private OverflowBlame() {}

    static Optional<Feedback.Finding> find(Bench bench, Trial failing, Candidate.Limits limits) {
        Candidate watched = bench.candidate.watchingOverflow();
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
                .map(overflow -> finding(watched.code(), overflow));
    }

    private static boolean marksTheBorder(
            Bench bench, Candidate watched, Instance failing, Candidate.Limits limits, Usage.Overflow overflow) {
        List<Trial> lowered = failing.simpler()
                .filter(simpler -> simpler.size() == failing.size())
                .takeWhile(simpler -> !bench.isSpent())
                .map(simpler -> bench.run(watched, simpler, limits))
                .toList();
        Predicate<Trial> overflows =
                trial -> trial.run().usage().overflows().stream().anyMatch(other -> other.site() == overflow.site());
        return !bench.isSpent()
                && lowered.stream().anyMatch(Trial::passed)
                && lowered.stream().allMatch(trial -> trial.passed() != overflows.test(trial));
    }

    private static boolean moved(Trial before, Trial mended) {
        return mended.passed()
                || (mended.run().finished()
                        && !mended.run()
                                .answer()
                                .firstNumber()
                                .equals(before.run().answer().firstNumber()));
    }

    private static Feedback.Finding finding(Executable code, Usage.Overflow overflow) {
        Place place = code.placeOf(overflow);
        String operation = code.operationOf(overflow);
        boolean cast = Character.isLetter(operation.charAt(0));
        Mistake mistake = cast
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
        return new Feedback.Finding(mistake, Optional.of(place));
    }
}
