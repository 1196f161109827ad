package etude.locate;

import etude.engine.source.Place;
import etude.engine.vary.edit.SourceEdit;
import etude.engine.vary.expression.OtherLiteralNumber;
import etude.engine.vary.expression.OtherLiteralText;
import etude.engine.vary.expression.OtherOperator;
import etude.engine.vary.expression.OtherRelation;
import etude.engine.vary.expression.OtherVariable;
import etude.engine.vary.statement.DroppedStatement;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.problem.TestInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tries the edits of a program, the likeliest first, until one is proved. If none is, it makes one that mended some
 * inputs and spoiled none, and searches again.
 */
final class RepairSearch {
    private static final int MOST_EDITS_IN_A_REPAIR = 3;
    private static final int MOST_PARTIAL_TRIED = 3;
    private static final int MOST_MEASURED_IN_A_BATCH = 40;
    private static final int MOST_FAILED_PROOFS = 12;

    /** The share of what is left that the edits of one draft may spend. */
    private static final double SHARE = 0.6;

    /** Changes that make the answers right, and how far they can be believed. */
    record Found(Suspects.Certainty certainty, Suspects.ProvedRepair proved, Optional<String> focus) {}

    private final Workbench bench;
    private final LineRanking ranking;
    private final Judge.ProgressListener progress;
    private final Optional<Place> namedLine;
    private final CandidateEdits candidates;
    private final RepairProver prover;
    private final List<TestInput> inputs;
    private final Optional<LuckCheck> luckCheck;
    private Optional<Found> best = Optional.empty();
    private int failedProofs;
    private boolean reachesOutside;

    RepairSearch(Workbench bench, LineRanking ranking, Optional<Place> namedLine, Judge.ProgressListener progress) {
        this.bench = bench;
        this.ranking = ranking;
        this.namedLine = namedLine;
        this.progress = progress;
        candidates = new CandidateEdits(bench);
        prover = new RepairProver(bench);
        inputs = SmallTests.inputsOf(bench.problem());
        luckCheck =
                LuckCheck.isNeededFor(bench.problem()) ? Optional.of(new LuckCheck(bench, inputs)) : Optional.empty();
    }

    /** What has been found so far; it is kept through a Ctrl-C. */
    Optional<Found> best() {
        return best;
    }

    boolean reachesOutside() {
        return reachesOutside;
    }

    /** {@code mendedTrap} is the compiled text with the mistake mended that the check has named. */
    void run(JudgedRun known, Optional<String> mendedTrap) {
        Draft original = new Draft(bench.solution, Repair.NONE);
        Optional<Repair> trap = mendedTrap.flatMap(original::changedTo);
        List<Lead> leads = new ArrayList<>();
        if (!(trap.isPresent() && isProved(trap.get(), Optional.empty(), leads)) && !search(original, known, 1)) {
            follow(leads, known, 1);
        }
    }

    /** Changes that mend a part, with an input that they still fail if one is known. */
    private record Lead(Repair changes, Optional<JudgedRun> failure) {}

    /** True if the search need not go on. */
    private boolean search(Draft draft, JudgedRun known, int depth) {
        SmallTests tests = new SmallTests(bench, draft.solution(), known, inputs);
        if (tests.failing.isEmpty()) {
            return false;
        }
        List<SourceEdit> edits = candidates.of(draft, tests);
        if (depth == 1) {
            ranking.addCoverage(tests, edits);
            reachesOutside = tests.reachesOutside();
        }
        if (tests.reachesOutside()) {
            return false;
        }
        long reserve = (long) (bench.budget.left() * (1 - SHARE));
        Round round = new Round(new EditTrials(bench, draft, tests, edits, reserve), depth == 1);
        return round.findsARepair() || follow(round.leads(), known, depth);
    }

    private boolean follow(List<Lead> leads, JudgedRun known, int depth) {
        return depth < MOST_EDITS_IN_A_REPAIR
                && leads.stream()
                        .limit(MOST_PARTIAL_TRIED)
                        .anyMatch(lead -> bench.mayGoOn(0)
                                && bench.draftWith(lead.changes)
                                        .filter(draft -> search(draft, lead.failure.orElse(known), depth + 1))
                                        .isPresent());
    }

    /** A proof that runs out of time takes seconds, so another is tried only once, and only if the change is to blame. */
    private boolean isProved(Repair changes, Optional<String> focus, List<Lead> leads) {
        RepairProver.Proof proof = prover.prove(changes);
        if (proof instanceof RepairProver.Proof.Holds holds) {
            best = Optional.of(new Found(
                    Suspects.Certainty.MENDED,
                    new Suspects.ProvedRepair(holds.repair(), holds.freshInputs(), 0),
                    focus));
            return true;
        }
        if (proof instanceof RepairProver.Proof.TooSlow slow) {
            if (best.isPresent()) {
                return true;
            }
            best = Optional.of(new Found(
                    Suspects.Certainty.RIGHT_BUT_SLOW, new Suspects.ProvedRepair(slow.repair(), 0, 0), focus));
            return prover.wasSlowOn(slow.input());
        }
        failedProofs++;
        ((RepairProver.Proof.Fails) proof).run().ifPresent(run -> leads.add(new Lead(changes, Optional.of(run))));
        return false;
    }

    /** The trials of one draft's edits. */
    private final class Round {
        private final EditTrials trials;
        private final boolean isFirst;
        private final List<EditTrials.Variant> unmeasured = new ArrayList<>();
        private final List<EditTrials.Variant> survivors = new ArrayList<>();
        private final List<EditTrials.Effect> effects = new ArrayList<>();
        private final List<Lead> refuted = new ArrayList<>();

        Round(EditTrials trials, boolean isFirst) {
            this.trials = trials;
            this.isFirst = isFirst;
        }

        boolean findsARepair() {
            while (trials.hasNextBatch() && !hasMetAllRivals()) {
                progress.show(trials.done(), trials.edits.size());
                List<EditTrials.Variant> batch = trials.nextBatch();
                List<EditTrials.Variant> promising =
                        preferredFirst(trials.thosePassing(batch, trials.tests.gate()));
                List<SmallTests.SmallTest> all = trials.tests.mixed();
                survivors.addAll(trials.thosePassing(
                        promising.stream()
                                .filter(variant -> !variant.edit().kind().isOnlyEvidence())
                                .toList(),
                        all.subList(1, all.size())));
                if (luckCheck.isEmpty() && provesASurvivor()) {
                    return true;
                }
                measure(promising);
                if (unmeasured.isEmpty()) {
                    batch.stream()
                            .filter(variant -> !promising.contains(variant))
                            .forEach(unmeasured::add);
                    measureOnOtherInputs();
                }
            }
            return luckCheck.filter(this::settles).isPresent();
        }

        private boolean hasMetAllRivals() {
            return survivors.stream()
                    .anyMatch(survivor -> trials.edits.get(trials.done()).likelihood()
                            < LuckCheck.RIVAL_FACTOR * survivor.edit().likelihood());
        }

        /** With faults in two places, no edit may mend the first input, and a likely one may mend another. */
        private void measureOnOtherInputs() {
            for (SmallTests.SmallTest other :
                    SmallTests.spread(trials.tests.failing, 3).stream().skip(1).toList()) {
                if (survivors.isEmpty()
                        && effects.stream().noneMatch(effect -> effect.spoiled() == 0 && effect.mended() > 0.3)) {
                    measure(preferredFirst(trials.thosePassing(
                            unmeasured.stream()
                                    .filter(variant -> variant.edit().likelihood() > 0.7)
                                    .toList(),
                            List.of(other))));
                }
            }
        }

        private void measure(List<EditTrials.Variant> promising) {
            List<EditTrials.Effect> measured = trials.effectsOf(
                    promising.stream().limit(MOST_MEASURED_IN_A_BATCH).toList());
            effects.addAll(measured);
            if (isFirst) {
                ranking.addEffects(measured);
            }
        }

        private boolean provesASurvivor() {
            List<EditTrials.Variant> waiting = new ArrayList<>(preferredFirst(survivors));
            survivors.clear();
            while (!waiting.isEmpty() && failedProofs < MOST_FAILED_PROOFS) {
                int known = refuted.size();
                if (isProved(waiting.remove(0).edit())) {
                    return true;
                }
                refuted.stream()
                        .skip(known)
                        .flatMap(lead -> lead.failure.flatMap(run -> trials.tests.learn(run.input())).stream())
                        .forEach(test -> waiting.retainAll(trials.thosePassing(waiting, List.of(test))));
            }
            return false;
        }

        private boolean isProved(SourceEdit edit) {
            return dropAround(edit)
                            .filter(drop -> isProved(drop, new ArrayList<>()))
                            .isPresent()
                    || isProved(edit, refuted);
        }

        private boolean isProved(SourceEdit edit, List<Lead> leads) {
            Optional<String> focus = Optional.of(trials.draft.focusOf(edit)).filter(any -> isFirst);
            return trials.draft
                    .with(edit)
                    .filter(changes -> RepairSearch.this.isProved(changes, focus, leads))
                    .isPresent();
        }

        /** If a statement can go altogether, another variable or operator in it has only made it harmless. */
        private Optional<SourceEdit> dropAround(SourceEdit edit) {
            if (!(edit.kind() instanceof OtherVariable
                    || edit.kind() instanceof OtherOperator
                    || edit.kind() instanceof OtherLiteralNumber
                    || edit.kind() instanceof OtherLiteralText
                    || edit.kind() instanceof OtherRelation)) {
                return Optional.empty();
            }
            return trials.edits.stream()
                    .filter(drop -> drop.kind() instanceof DroppedStatement
                            && drop.replacements().size() == 1
                            && edit.replacements().stream()
                                    .allMatch(part ->
                                            drop.replacements().get(0).span().contains(part.span())))
                    .min(Comparator.comparingInt(drop -> -drop.growth()));
        }

        private boolean settles(LuckCheck check) {
            if (survivors.isEmpty()) {
                return false;
            }
            List<EditTrials.Variant> ordered = preferredFirst(survivors);
            LuckCheck.Ruling ruling = check.ruleOn(ordered, trials);
            SourceEdit edit = ruling instanceof LuckCheck.Ruling.Settled settled
                    ? settled.variant().edit()
                    : ordered.get(0).edit();
            Optional<Found> before = best;
            if (!isProved(edit) || best.orElseThrow().certainty != Suspects.Certainty.MENDED) {
                return best.isPresent() && !best.equals(before);
            }
            Found found = best.orElseThrow();
            best = ruling instanceof LuckCheck.Ruling.Settled
                    ? Optional.of(new Found(
                            found.certainty,
                            new Suspects.ProvedRepair(found.proved.repair(), 0, check.inputCount()),
                            found.focus))
                    : before.or(() -> Optional.of(new Found(Suspects.Certainty.UNSETTLED, found.proved, found.focus)));
            return !(ruling instanceof LuckCheck.Ruling.AllMisbehave);
        }

        /** Those that only a large test refuted come first. */
        List<Lead> leads() {
            Set<Integer> lines = new HashSet<>();
            return Stream.concat(
                            refuted.stream().limit(1),
                            effects.stream()
                                    .filter(effect -> effect.spoiled() == 0
                                            && effect.mended() < 1
                                            && !effect.edit().kind().isOnlyEvidence())
                                    .sorted(Comparator.comparingDouble(effect -> -Math.sqrt(effect.mended())
                                            * effect.edit().likelihood()))
                                    .filter(effect -> lines.add(
                                            trials.draft.placeOf(effect.edit()).line()))
                                    .flatMap(effect -> trials.draft.with(effect.edit()).stream())
                                    .map(changes -> new Lead(changes, Optional.empty())))
                    .limit(MOST_PARTIAL_TRIED)
                    .toList();
        }

        /** An edit on the line of a named mistake goes first, and of equally likely edits, one that is made in all its places, or takes text away. */
        private List<EditTrials.Variant> preferredFirst(List<EditTrials.Variant> variants) {
            return variants.stream()
                    .sorted(Comparator.comparing((EditTrials.Variant variant) -> namedLine
                                    .filter(line -> line.isOnLineOf(trials.draft.placeOf(variant.edit())))
                                    .isEmpty())
                            .thenComparingDouble(variant -> -variant.edit().likelihood())
                            .thenComparingInt(
                                    variant -> -variant.edit().replacements().size())
                            .thenComparingInt(variant -> variant.edit().growth())
                            .thenComparingInt(EditTrials.Variant::index))
                    .toList();
        }
    }
}
