package etude.locate;

import etude.engine.vary.edit.SourceEdit;
import etude.explain.evidence.Finding;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.problem.TestInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for a repair: first the one that the check has suggested, then single edits. If none is proved, it makes an edit
 * that mended some inputs and spoiled none, and looks again.
 */
final class RepairSearch {
    private static final int MOST_EDITS_IN_A_REPAIR = 3;
    private static final int MOST_PARTIAL_TRIED = 3;

    /** The share of what is left that the edits of one draft may spend. */
    private static final double SHARE = 0.6;

    private final Workbench bench;
    private final BestRepair best;
    private final LineRanking ranking;
    private final Optional<Finding> finding;
    private final Judge.ProgressListener progress;
    private final CandidateEdits candidates;
    private final List<TestInput> inputs;
    private final Optional<LuckCheck> luckCheck;

    RepairSearch(
            Workbench bench,
            BestRepair best,
            LineRanking ranking,
            Optional<Finding> finding,
            Judge.ProgressListener progress) {
        this.bench = bench;
        this.best = best;
        this.ranking = ranking;
        this.finding = finding;
        this.progress = progress;
        candidates = new CandidateEdits(bench);
        inputs = SmallTests.inputsOf(bench.problem());
        luckCheck =
                LuckCheck.isNeededFor(bench.problem()) ? Optional.of(new LuckCheck(bench, inputs)) : Optional.empty();
    }

    /** False if the program does something that an edit of it must not, so that none was run. */
    boolean run(JudgedRun known) {
        Draft original = new Draft(bench.solution, Repair.NONE);
        List<BestRepair.PartialRepair> suggested = new ArrayList<>();
        boolean isMended = finding.flatMap(Finding::mended)
                .flatMap(original::changedTo)
                .filter(changes -> best.offer(changes, Optional.empty(), suggested::add))
                .isPresent();
        SmallTests tests = new SmallTests(bench, bench.solution, known, inputs);
        if (tests.failing.isEmpty()) {
            return true;
        }
        List<SourceEdit> edits = candidates.of(original, tests);
        ranking.addCoverage(tests, edits);
        // Even beside a repair, the JSON lists the next likeliest lines.
        if (isMended || tests.reachesOutside()) {
            return isMended;
        }
        EditRound round = roundOf(original, tests, edits);
        if (!round.findsARepair(ranking::addEffects)) {
            buildOn(Stream.concat(suggested.stream(), round.partialRepairs()), known, 2);
        }
        return true;
    }

    /** Looks for the edit with this number. True if the search need not go on. */
    private boolean buildOn(Stream<BestRepair.PartialRepair> partial, JudgedRun known, int number) {
        return number <= MOST_EDITS_IN_A_REPAIR
                && partial.limit(MOST_PARTIAL_TRIED)
                        .anyMatch(part -> bench.mayGoOn(0)
                                && bench.draftWith(part.changes())
                                        .filter(draft ->
                                                search(draft, part.failure().orElse(known), number))
                                        .isPresent());
    }

    private boolean search(Draft draft, JudgedRun known, int number) {
        SmallTests tests = new SmallTests(bench, draft.solution(), known, inputs);
        if (tests.failing.isEmpty() || tests.reachesOutside()) {
            return false;
        }
        EditRound round = roundOf(draft, tests, candidates.of(draft, tests));
        return round.findsARepair(effects -> {}) || buildOn(round.partialRepairs(), known, number + 1);
    }

    private EditRound roundOf(Draft draft, SmallTests tests, List<SourceEdit> edits) {
        long reserve = (long) (bench.budget.left() * (1 - SHARE));
        return new EditRound(
                new EditTrials(bench, draft, tests, edits, reserve),
                best,
                luckCheck,
                finding.flatMap(Finding::place),
                progress);
    }
}
