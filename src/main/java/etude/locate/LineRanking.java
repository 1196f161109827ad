package etude.locate;

import etude.engine.compile.Executable;
import etude.engine.run.Failure;
import etude.engine.source.Place;
import etude.engine.vary.SourceEdit;
import etude.explain.Feedback;
import etude.explain.Finding;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs the evidence on each line of the compiled text, for when no single edit passes. */
final class LineRanking {
    private static final double NAMED_MISTAKE = 1.0;
    private static final double THROWN_THERE = 0.45;
    private static final double COVERAGE = 0.25;
    private static final double EDITS_THERE = 0.02;

    private final Executable code;
    private final Map<Integer, Double> scores = new HashMap<>();
    private final Map<Integer, SourceEdit> bestEdits = new HashMap<>();

    LineRanking(Executable code) {
        this.code = code;
    }

    /** Lines that failing inputs run and passing ones do not, by Ochiai's formula. A line with more to get wrong breaks a tie. */
    void addCoverage(SmallTests tests, Map<Integer, Long> editsByLine) {
        editsByLine.forEach((line, edits) -> {
            double failing =
                    tests.failing.stream().filter(test -> test.covers(line)).count();
            double all = failing
                    + tests.passing.stream().filter(test -> test.covers(line)).count();
            add(
                    line,
                    (failing == 0 ? 0 : COVERAGE * failing / Math.sqrt(all * tests.failing.size()))
                            + EDITS_THERE * Math.min(1, edits / 60.0));
        });
    }

    /** An edit speaks for its line as far as it mends failing inputs and spoils no others. */
    void addEffects(Collection<EditTrials.Effect> effects, ToIntFunction<SourceEdit> lineOf) {
        Map<Integer, List<EditTrials.Effect>> byLine = effects.stream()
                .collect(Collectors.groupingBy(
                        effect -> lineOf.applyAsInt(effect.variant().edit())));
        byLine.forEach((line, there) -> {
            List<EditTrials.Effect> best = there.stream()
                    .sorted(Comparator.comparingDouble(LineRanking::weightOf)
                            .reversed()
                            .thenComparingInt(effect -> effect.variant().index()))
                    .limit(3)
                    .toList();
            add(
                    line,
                    IntStream.range(0, best.size())
                            .mapToDouble(i -> weightOf(best.get(i)) * (i == 0 ? 1 : 0.1))
                            .sum());
            bestEdits.put(line, best.get(0).variant().edit());
        });
    }

    private static double weightOf(EditTrials.Effect effect) {
        return Math.sqrt(effect.mended())
                * Math.pow(1.02 - effect.spoiled(), 3)
                * (0.6 + 0.4 * effect.variant().edit().kind().likelihood);
    }

    void addFeedback(Feedback feedback) {
        feedback.finding().flatMap(Finding::place).ifPresent(place -> add(place, NAMED_MISTAKE));
        List<Failure.CallSite> frames = feedback.failure().map(Failure::frames).orElse(List.of());
        IntStream.range(0, Math.min(2, frames.size()))
                .forEach(i -> add(frames.get(i).place(), THROWN_THERE / (i + 1)));
    }

    void add(int line, double score) {
        scores.merge(line, score, Double::sum);
    }

    private void add(Place place, double score) {
        IntStream.rangeClosed(1, (int) code.compiledText().lines().count())
                .filter(line -> code.placeOfLine(line).isOnLineOf(place))
                .max()
                .ifPresent(line -> add(line, score));
    }

    Stream<Suspects.Suspect> ranked() {
        return scores.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(entry -> new Suspects.Suspect(
                        code.placeOfLine(entry.getKey()),
                        Optional.ofNullable(bestEdits.get(entry.getKey())).map(edit -> FixChecker.focusOf(edit, code)),
                        Optional.empty()));
    }
}
