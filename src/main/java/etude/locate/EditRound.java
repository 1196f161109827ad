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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tries the edits of one draft, the likeliest first, and of those that pass has the one proved that a person would make. */
final class EditRound {
    private static final int MOST_MEASURED_IN_A_BATCH = 40;

    /** Only edits so likely are tried on other failing inputs than the first. */
    private static final double LIKELY = 0.7;

    /** How much likelier an edit is on the line of the mistake that the check named. */
    private static final double ON_NAMED_LINE = 0.2;

    /** The kinds that can turn a stray statement into one that does nothing. */
    private static final Set<Class<?>> MAY_DISARM = Set.of(
            OtherVariable.class,
            OtherOperator.class,
            OtherLiteralNumber.class,
            OtherLiteralText.class,
            OtherRelation.class);

    private final EditTrials trials;
    private final BestRepair best;
    private final Optional<LuckCheck> luckCheck;
    private final Optional<Place> namedLine;
    private final Judge.ProgressListener progress;

    /** Those that pass every small test, and have not been offered yet. */
    private final List<EditTrials.Variant> survivors = new ArrayList<>();

    private final List<EditTrials.Effect> effects = new ArrayList<>();
    private final List<BestRepair.PartialRepair> refuted = new ArrayList<>();

    EditRound(
            EditTrials trials,
            BestRepair best,
            Optional<LuckCheck> luckCheck,
            Optional<Place> namedLine,
            Judge.ProgressListener progress) {
        this.trials = trials;
        this.best = best;
        this.luckCheck = luckCheck;
        this.namedLine = namedLine;
        this.progress = progress;
    }

    /** True if the search need not go on. What the other edits do is told as it is measured, so that a stop loses none of it. */
    boolean findsARepair(Consumer<List<EditTrials.Effect>> measured) {
        while (trials.hasNextBatch() && !hasMetAllRivals()) {
            boolean isFirstBatch = trials.done() == 0;
            progress.show(trials.done(), trials.edits.size());
            List<EditTrials.Variant> batch = trials.nextBatch();
            List<EditTrials.Variant> promising = preferredFirst(trials.thosePassing(batch, trials.tests.gate()));
            survivors.addAll(trials.thosePassing(
                    promising.stream()
                            .filter(variant -> !variant.edit().kind().isOnlyEvidence())
                            .toList(),
                    trials.tests.mixed().stream().skip(1).toList()));
            measured.accept(survivors.stream()
                    .map(survivor -> new EditTrials.Effect(survivor.edit(), 1, 0))
                    .toList());
            if (luckCheck.isEmpty() && provesASurvivor()) {
                return true;
            }
            measured.accept(measure(promising));
            if (isFirstBatch) {
                measureOnOtherInputs(
                        batch.stream()
                                .filter(variant -> variant.edit().likelihood() > LIKELY && !promising.contains(variant))
                                .toList(),
                        measured);
            }
        }
        return !survivors.isEmpty() && luckCheck.filter(this::settles).isPresent();
    }

    /** Those that only a proof refuted come first, and then the best edit of each line. */
    Stream<BestRepair.PartialRepair> partialRepairs() {
        Set<Integer> lines = new HashSet<>();
        return Stream.concat(
                refuted.stream().limit(1),
                effects.stream()
                        .filter(effect -> effect.spoiled() == 0
                                && effect.mended() < 1
                                && !effect.edit().kind().isOnlyEvidence())
                        .sorted(Comparator.comparingDouble(effect ->
                                -Math.sqrt(effect.mended()) * effect.edit().likelihood()))
                        .filter(effect ->
                                lines.add(trials.draft.placeOf(effect.edit()).line()))
                        .flatMap(effect -> trials.draft.with(effect.edit()).stream())
                        .map(changes -> new BestRepair.PartialRepair(changes, Optional.empty())));
    }

    private boolean hasMetAllRivals() {
        double next = trials.edits.get(trials.done()).likelihood();
        return survivors.stream()
                .anyMatch(survivor ->
                        next < LuckCheck.RIVAL_FACTOR * survivor.edit().likelihood());
    }

    /** With faults in two places, no edit may mend the first input, and a likely one may mend another. */
    private void measureOnOtherInputs(List<EditTrials.Variant> likely, Consumer<List<EditTrials.Effect>> measured) {
        for (SmallTests.SmallTest other :
                SmallTests.spread(trials.tests.failing, 3).stream().skip(1).toList()) {
            if (survivors.isEmpty()
                    && effects.stream().noneMatch(effect -> effect.spoiled() == 0 && effect.mended() > 0.3)) {
                measured.accept(measure(preferredFirst(trials.thosePassing(likely, List.of(other)))));
            }
        }
    }

    private List<EditTrials.Effect> measure(List<EditTrials.Variant> promising) {
        List<EditTrials.Effect> measured = trials.effectsOf(
                promising.stream().limit(MOST_MEASURED_IN_A_BATCH).toList());
        effects.addAll(measured);
        return measured;
    }

    /** An input that refutes one survivor is put to the others, since a proof costs far more than a run. */
    private boolean provesASurvivor() {
        List<EditTrials.Variant> waiting = new ArrayList<>(preferredFirst(survivors));
        survivors.clear();
        Consumer<BestRepair.PartialRepair> learn = part -> {
            refuted.add(part);
            part.failure()
                    .flatMap(run -> trials.tests.learn(run.input()))
                    .ifPresent(test -> waiting.retainAll(trials.thosePassing(waiting, List.of(test))));
        };
        while (!waiting.isEmpty() && best.mayProveMore()) {
            SourceEdit edit = waiting.remove(0).edit();
            if (dropAround(edit).filter(drop -> isProved(drop, part -> {})).isPresent() || isProved(edit, learn)) {
                return true;
            }
        }
        return false;
    }

    private boolean isProved(SourceEdit edit, Consumer<BestRepair.PartialRepair> ifRefuted) {
        return trials.draft
                .with(edit)
                .filter(changes -> best.offer(changes, focusOf(edit), ifRefuted))
                .isPresent();
    }

    private boolean settles(LuckCheck check) {
        List<EditTrials.Variant> ordered = preferredFirst(survivors);
        LuckCheck.Ruling ruling = check.ruleOn(ordered, trials);
        SourceEdit chosen =
                (ruling instanceof LuckCheck.Ruling.Settled settled ? settled.variant() : ordered.get(0)).edit();
        SourceEdit edit = dropAround(chosen)
                .filter(drop ->
                        ordered.stream().anyMatch(survivor -> survivor.edit().equals(drop)))
                .orElse(chosen);
        return trials.draft
                .with(edit)
                .filter(changes -> best.offer(changes, focusOf(edit), ruling, refuted::add))
                .isPresent();
    }

    /** An edit on top of others need not be on the first of the repair's lines. */
    private Optional<String> focusOf(SourceEdit edit) {
        return Optional.of(trials.draft.focusOf(edit))
                .filter(any -> trials.draft.changes().lines().isEmpty());
    }

    /** If a statement can go altogether, another variable or operator in it has only made it harmless. */
    private Optional<SourceEdit> dropAround(SourceEdit edit) {
        return trials.edits.stream()
                .filter(drop -> MAY_DISARM.contains(edit.kind().getClass())
                        && drop.kind() instanceof DroppedStatement
                        && drop.replacements().size() == 1
                        && edit.replacements().stream()
                                .allMatch(part ->
                                        drop.replacements().get(0).span().contains(part.span())))
                .max(Comparator.comparingInt(SourceEdit::growth));
    }

    /** Of equally likely edits, one that is made in all its places goes first, and then one that takes text away. */
    private List<EditTrials.Variant> preferredFirst(List<EditTrials.Variant> variants) {
        return variants.stream()
                .sorted(Comparator.comparingDouble((EditTrials.Variant variant) -> -likelihoodOf(variant.edit()))
                        .thenComparingInt(
                                variant -> -variant.edit().replacements().size())
                        .thenComparingInt(variant -> variant.edit().growth())
                        .thenComparingInt(EditTrials.Variant::index))
                .toList();
    }

    private double likelihoodOf(SourceEdit edit) {
        boolean isOnNamedLine = namedLine
                .filter(line -> line.isOnLineOf(trials.draft.placeOf(edit)))
                .isPresent();
        return edit.likelihood() + (isOnNamedLine ? ON_NAMED_LINE : 0);
    }
}
