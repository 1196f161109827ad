package etude.explain.evidence;

import etude.engine.compile.Executable;
import etude.engine.rewrite.OverflowWatch;
import etude.engine.source.Place;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.problem.Mistake;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Blames an overflow only on evidence that it matters: the code does not overflow there on the
 * sample, as a hash would, and either its answer moves when that one operation stops wrapping around,
 * or the overflow is gone from just those inputs with smaller numbers that pass.
 */
public final class OverflowBlame implements EvidenceSource {
    private static final int MOST_SUSPECTS = 4;
    private static final int LARGE_PROBES = 30;
    private static final RunSettings BRIEFLY = RunSettings.within(500);

    private static final int PROBES = 200;

    @Override
    public Optional<Finding> find(Investigation attempt) {
        return find(attempt.runs, attempt.failing, attempt.runs.solution.fullLimits());
    }

    public static Optional<Finding> find(BudgetedRunner runs, JudgedRun failing, RunSettings limits) {
        OverflowWatch watch = new OverflowWatch();
        CompiledSolution watched = runs.solution.with(watch).restartable();
        JudgedRun seen = runs.run(watched, failing.input(), limits);
        if (seen.passed() || seen.run().usage().overflows().isEmpty()) {
            return Optional.empty();
        }
        // A folder's sample may itself be large enough to overflow, so one that passes is looked for.
        TestInput innocent = runs.solution.problem().generator().isPresent()
                ? runs.sample()
                : Stream.concat(Stream.of(runs.sample()), runs.probes(0, 5))
                        .filter(input -> runs.trial(input).passed())
                        .findFirst()
                        .orElse(new UnansweredInput(""));
        Set<Integer> deliberate = runs.run(watched, innocent, limits).run().usage().overflows().stream()
                .map(RunUsage.Overflow::site)
                .collect(Collectors.toSet());
        List<RunUsage.Overflow> suspects = seen.run().usage().overflows().stream()
                .filter(overflow -> !deliberate.contains(overflow.site()))
                .limit(MOST_SUSPECTS)
                .toList();
        return suspects.stream()
                .filter(overflow ->
                        moved(seen, runs.run(watched, failing.input(), limits.switchingOn(overflow.site()))))
                .findFirst()
                .or(() -> suspects.stream()
                        .limit(1)
                        .filter(overflow -> marksTheBorder(runs, watched, failing.input(), limits, overflow))
                        .findFirst())
                .filter(overflow -> !watch.siteOf(overflow).isCast() || !isReliedOn(runs, watched, overflow))
                .map(overflow -> finding(watched.code(), watch.siteOf(overflow), overflow));
    }

    /** Whether some right answer turns wrong when the cast stops wrapping, as when it unpacks bits on purpose. */
    private static boolean isReliedOn(BudgetedRunner runs, CompiledSolution watched, RunUsage.Overflow overflow) {
        List<TestInput> probes = runs.probes(1, PROBES).toList();
        return probes.stream()
                .skip(Math.max(0, probes.size() - LARGE_PROBES))
                .map(input -> runs.run(watched, input, BRIEFLY))
                .takeWhile(trial -> !trial.run().timedOut())
                .filter(trial -> trial.passed() && overflowsAt(trial, overflow))
                .map(trial -> runs.run(watched, trial.input(), BRIEFLY.switchingOn(overflow.site())))
                .anyMatch(mended -> !mended.passed());
    }

    private static boolean overflowsAt(JudgedRun trial, RunUsage.Overflow overflow) {
        return trial.run().usage().overflows().stream().anyMatch(other -> other.site() == overflow.site());
    }

    private static boolean marksTheBorder(
            BudgetedRunner runs,
            CompiledSolution watched,
            TestInput failing,
            RunSettings limits,
            RunUsage.Overflow overflow) {
        List<JudgedRun> lowered = failing.simpler()
                .filter(simpler -> simpler.size() == failing.size())
                .takeWhile(simpler -> !runs.isSpent())
                .map(simpler -> runs.run(watched, simpler, limits))
                .toList();
        return !runs.isSpent()
                && lowered.stream().anyMatch(JudgedRun::passed)
                && lowered.stream().allMatch(trial -> trial.passed() != overflowsAt(trial, overflow));
    }

    private static boolean moved(JudgedRun before, JudgedRun mended) {
        return mended.passed()
                || (mended.run().finished()
                        && !mended.run()
                                .answer()
                                .firstNumber()
                                .equals(before.run().answer().firstNumber()));
    }

    private static Finding finding(Executable code, OverflowWatch.Operation site, RunUsage.Overflow overflow) {
        Place place = code.placeOfLine(site.line());
        String operation = site.operation();
        Mistake mistake = site.isCast()
                ? Mistake.of(
                        Mistake.OVERFLOW,
                        "judge.overflow-cast",
                        place.label(),
                        overflow.left(),
                        operation,
                        overflow.result())
                : Mistake.of(
                        Mistake.OVERFLOW,
                        site.isStored() ? "judge.overflow-stored" : "judge.overflow",
                        place.label(),
                        overflow.left(),
                        operation,
                        overflow.right(),
                        overflow.result());
        return new Finding(mistake, Optional.of(place), List.of());
    }
}
