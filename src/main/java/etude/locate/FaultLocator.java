package etude.locate;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.source.Place;
import etude.engine.vary.EditKind;
import etude.engine.vary.SourceEdit;
import etude.explain.Feedback;
import etude.explain.Finding;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the wrong line by trying small edits, the likeliest first, until one passes every test. */
public final class FaultLocator {

    private static final int MOST_SUSPECTS = 3;
    private static final int BATCH = 400;
    private static final int MOST_MEASURED = 120;
    private static final int MOST_VERIFIED = 4;

    private final Judge judge;
    private final ScoreReport.FailedTest failed;
    private final CompiledSolution solution;
    private final Feedback feedback;
    private final Judge.ProgressListener progress;
    private final Cancellation cancellation;
    private final CandidateEdits candidates;
    private final FixChecker fixes;
    private final SearchBudget budget = new SearchBudget();
    private final LineRanking ranking;
    private final Queue<EditTrials.Variant> promising = new ConcurrentLinkedQueue<>();
    private final Queue<EditTrials.Variant> passingSmall = new ConcurrentLinkedQueue<>();
    private final Queue<EditTrials.Effect> effects = new ConcurrentLinkedQueue<>();
    private final Set<Integer> refuted = new HashSet<>();
    /** The line of the best edit so far: one with a fix, or else one that leaves the program only slow. */
    private Optional<Suspects.Suspect> proved = Optional.empty();

    private ClearedMethods cleared = ClearedMethods.NONE;

    /** It stops with what it has when {@code cancellation} is requested, or when its {@link SearchBudget} is spent. */
    public FaultLocator(
            Judge judge,
            Submission submission,
            ScoreReport.FailedTest failed,
            Feedback feedback,
            Judge.ProgressListener progress,
            Cancellation cancellation) {
        this.judge = judge;
        this.failed = failed;
        this.feedback = feedback;
        this.progress = progress;
        this.cancellation = cancellation;
        solution = failed.solution();
        fixes = new FixChecker(judge, solution, submission, cancellation);
        ranking = new LineRanking(solution.code());
        candidates = new CandidateEdits(judge, solution, cancellation);
    }

    /** No line of these is edited or named. */
    public FaultLocator sparing(ClearedMethods methods) {
        cleared = methods;
        return this;
    }

    public Suspects locate() {
        ranking.addFeedback(feedback);
        Suspects.Certainty certainty;
        try {
            JudgedRun known = feedback.counterexample().orElse(failed.trial());
            if (known.verdict() == Verdict.TIME_LIMIT && !known.input().isSmall()) {
                return BusiestLoop.of(judge, solution, known.input(), cancellation);
            }
            certainty = searchWithinBudget(known);
        } catch (CancellationException stopped) {
            certainty = Suspects.Certainty.UNFINISHED;
        }
        ranking.addEffects(effects, candidates::lineOf);
        Stream<Suspects.Suspect> nearly = byLikelihood(passingSmall).stream()
                .filter(variant -> !refuted.contains(variant.index()))
                .map(variant -> new Suspects.Suspect(
                        solution.code().placeOf(variant.edit().range().start()),
                        Optional.of(FixChecker.focusOf(variant.edit(), solution.code())),
                        Optional.empty()));
        Set<List<Integer>> seen = new HashSet<>();
        return new Suspects(
                proved.map(suspect -> suspect.fix().isPresent()
                                ? Suspects.Certainty.MENDED
                                : Suspects.Certainty.RIGHT_BUT_SLOW)
                        .orElse(certainty),
                Stream.of(proved.stream(), nearly, ranking.ranked())
                        .flatMap(Function.identity())
                        .filter(suspect -> !cleared.hold(suspect.place()))
                        .filter(suspect -> seen.add(
                                List.of(suspect.place().cell(), suspect.place().line())))
                        .limit(MOST_SUSPECTS)
                        .toList());
    }

    /** The certainty if no edit is proved. One that had passed the small tests when the budget ran out still gets its proof. */
    private Suspects.Certainty searchWithinBudget(JudgedRun known) {
        try {
            return search(known);
        } catch (CancellationException stopped) {
            cancellation.throwIfRequested();
            proveSurvivors();
            return Suspects.Certainty.UNFINISHED;
        }
    }

    private Suspects.Certainty search(JudgedRun known) {
        SmallTests tests = new SmallTests(judge, solution, known, cancellation);
        if (tests.failing.isEmpty()) {
            return Suspects.Certainty.LIKELY;
        }
        List<SourceEdit> edits = candidates.editsFor(tests, known, cleared);
        ranking.addCoverage(
                tests, edits.stream().collect(Collectors.groupingBy(candidates::lineOf, Collectors.counting())));
        if (tests.reachesOutside) {
            return Suspects.Certainty.NOT_EDITED;
        }
        EditTrials trials = new EditTrials(judge, tests, budget, cancellation);
        List<EditTrials.Variant> all = new ArrayList<>();
        for (int from = 0; from < edits.size(); from += BATCH) {
            progress.show(from, edits.size());
            List<EditTrials.Variant> batch = candidates.compiled(edits, from, Math.min(edits.size(), from + BATCH));
            Queue<EditTrials.Variant> found = new ConcurrentLinkedQueue<>();
            trials.keepThosePassing(batch, tests.failing.subList(0, 1), found);
            promising.addAll(found);
            all.addAll(batch);
            trials.keepThosePassing(
                    byLikelihood(found), tests.mixed().subList(1, tests.mixed().size()), passingSmall);
            if (proveSurvivors()) {
                return Suspects.Certainty.LIKELY;
            }
            // Measured as they come, so that a search which runs out of budget still has its evidence.
            trials.measure(byLikelihood(found).stream().limit(MOST_MEASURED / 2).toList(), effects);
        }
        // With faults in two places, no edit may mend the first input, and one may mend another.
        for (SmallTests.SmallTest other :
                SmallTests.spread(tests.failing, 3).stream().skip(1).toList()) {
            if (effects.stream().noneMatch(effect -> effect.spoiled() == 0 && effect.mended() > 0.3)) {
                Queue<EditTrials.Variant> found = new ConcurrentLinkedQueue<>();
                trials.keepThosePassing(
                        all.stream()
                                .limit(2 * BATCH)
                                .filter(variant -> !promising.contains(variant))
                                .toList(),
                        List.of(other),
                        found);
                promising.addAll(found);
                trials.measure(
                        byLikelihood(found).stream().limit(MOST_MEASURED / 2).toList(), effects);
            }
        }
        return Suspects.Certainty.LIKELY;
    }

    /** Gives every test to the edits that passed the small ones; true if the search need not go on. */
    private boolean proveSurvivors() {
        for (EditTrials.Variant variant : byLikelihood(passingSmall)) {
            if (variant.edit().kind() != EditKind.FORCED
                    && refuted.size() < MOST_VERIFIED
                    && !refuted.contains(variant.index())) {
                if (dropAround(variant.edit()).filter(this::settles).isPresent() || settles(variant.edit())) {
                    return true;
                }
                refuted.add(variant.index());
                budget.chargeFailedProof();
            }
        }
        return false;
    }

    /** A proof that runs out of time takes seconds, so another is tried only once, and only if the edit is to blame. */
    private boolean settles(SourceEdit edit) {
        FixChecker.Proof proof = fixes.prove(edit);
        if (proof instanceof FixChecker.Proof.Holds holds) {
            proved = Optional.of(holds.suspect());
            return true;
        }
        if (proof instanceof FixChecker.Proof.TooSlow slow) {
            if (proved.isPresent()) {
                return true;
            }
            proved = Optional.of(slow.suspect());
            return fixes.wasSlowOn(slow.input());
        }
        return false;
    }

    /** If the statement can go altogether, another variable or operator in it has only made it harmless. */
    private Optional<SourceEdit> dropAround(SourceEdit edit) {
        return passingSmall.stream()
                .map(EditTrials.Variant::edit)
                .filter(drop -> (edit.kind() == EditKind.VARIABLE || edit.kind() == EditKind.OPERATOR)
                        && drop.kind() == EditKind.DROP_STATEMENT
                        && drop.range().start() <= edit.range().start()
                        && edit.range().end() <= drop.range().end())
                .findFirst();
    }

    /** An edit on the line of a named mistake goes first, and of equally likely edits, one that takes text away. */
    private List<EditTrials.Variant> byLikelihood(Collection<EditTrials.Variant> variants) {
        Optional<Place> named = feedback.finding().flatMap(Finding::place);
        return variants.stream()
                .sorted(Comparator.comparing((EditTrials.Variant variant) -> named.filter(
                                        solution.code().placeOfLine(candidates.lineOf(variant.edit()))::isOnLineOf)
                                .isEmpty())
                        .thenComparingDouble(variant -> -variant.edit().kind().likelihood)
                        .thenComparingInt(
                                variant -> variant.edit().replacement().length()
                                        - (variant.edit().range().end()
                                                - variant.edit().range().start()))
                        .thenComparingInt(EditTrials.Variant::index))
                .toList();
    }
}
