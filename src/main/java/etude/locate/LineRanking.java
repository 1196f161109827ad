package etude.locate;

import etude.engine.run.Failure;
import etude.engine.source.Place;
import etude.engine.vary.edit.SourceEdit;
import etude.explain.Feedback;
import etude.explain.evidence.Finding;
import etude.judge.CompiledSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs what is known of each line of the compiled text, for when there is no repair. */
final class LineRanking {
    private static final double NAMED_MISTAKE = 1.0;
    private static final double THROWN_THERE = 0.45;
    private static final double WRITTEN_THERE = 0.1;
    private static final double COVERAGE = 0.25;
    private static final double EDITS_THERE = 0.02;

    /** An edit that mends a smaller share of the failing inputs, or fewer of them, may do so by luck. */
    private static final double LEAST_MENDED = 0.5;

    private static final double LEAST_INPUTS = 3;

    private final Draft program;
    private final int[] lineStarts;
    private final Map<Integer, Double> scores = new HashMap<>();
    private final Map<Integer, Evidence> evidence = new HashMap<>();
    private final Map<Integer, List<EditTrials.Effect>> effects = new HashMap<>();
    private int failingInputs;

    LineRanking(CompiledSolution solution) {
        program = new Draft(solution, Repair.NONE);
        String text = solution.code().compiledText();
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    /** Lines that failing inputs run and passing ones do not, by Ochiai's formula. A line with more to get wrong breaks a tie. */
    void addCoverage(SmallTests tests, List<SourceEdit> edits) {
        failingInputs = tests.failing.size();
        edits.stream()
                .collect(Collectors.groupingBy(this::lineOf, Collectors.counting()))
                .forEach((line, count) -> {
                    double failing = (double) tests.failing.stream()
                            .filter(test -> test.covers(line))
                            .count();
                    double all = failing
                            + tests.passing.stream()
                                    .filter(test -> test.covers(line))
                                    .count();
                    scores.merge(
                            line,
                            (failing == 0 ? 0 : COVERAGE * failing / Math.sqrt(all * tests.failing.size()))
                                    + EDITS_THERE * Math.min(1, count / 150.0),
                            Double::sum);
                });
    }

    void addEffects(List<EditTrials.Effect> measured) {
        measured.forEach(effect -> effects.computeIfAbsent(lineOf(effect.edit()), any -> new ArrayList<>())
                .add(effect));
    }

    void addFeedback(Feedback feedback, ClearedMethods cleared) {
        feedback.finding().flatMap(Finding::place).ifPresent(place -> add(place, NAMED_MISTAKE, Evidence.MISTAKE));
        List<Place> frames = feedback.failure().stream()
                .flatMap(failure -> failure.frames().stream())
                .map(Failure.CallSite::place)
                .filter(place -> !cleared.contains(place))
                .limit(2)
                .toList();
        boolean threw =
                feedback.failure().filter(failure -> !failure.type().isEmpty()).isPresent();
        for (int i = 0; i < frames.size(); i++) {
            add(frames.get(i), THROWN_THERE / (i + 1), threw && i == 0 ? Evidence.EXCEPTION : null);
        }
    }

    void add(Place place, double score, @Nullable Evidence reason) {
        IntStream.rangeClosed(1, lineStarts.length)
                .filter(line -> program.code().placeOfLine(line).isOnLineOf(place))
                .boxed()
                .max(Comparator.comparing((Integer line) ->
                                textOf(line).endsWith(place.lineText().strip()))
                        .thenComparing(Comparator.reverseOrder()))
                .ifPresent(line -> {
                    scores.merge(line, score, Double::sum);
                    if (reason != null) {
                        evidence.putIfAbsent(line, reason);
                    }
                });
    }

    /** A line that adds a row mostly passes on what was wrong before it, so it is believed only if some edit of it helps. */
    void addWriter(Place place, boolean writesANumber) {
        boolean editHelps = effects.entrySet().stream()
                .filter(line -> program.code().placeOfLine(line.getKey()).isOnLineOf(place))
                .flatMap(line -> line.getValue().stream())
                .anyMatch(effect -> effect.spoiled() == 0);
        add(place, WRITTEN_THERE, writesANumber || editHelps ? Evidence.WRONG_WRITE : null);
    }

    /** The lines with evidence first. */
    Stream<Suspects.Suspect> ranked() {
        return Stream.concat(scores.keySet().stream(), effects.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing((Integer line) -> evidenceOn(line).isEmpty())
                        .thenComparingDouble(line -> -scoreOf(line))
                        .thenComparing(Comparator.naturalOrder()))
                .map(line -> new Suspects.Suspect(
                        program.code().placeOfLine(line),
                        strongestOn(line).findFirst().map(effect -> program.focusOf(effect.edit())),
                        evidenceOn(line)));
    }

    private Optional<Evidence> evidenceOn(int line) {
        return Optional.ofNullable(evidence.get(line))
                .or(() -> strongestOn(line)
                        .filter(effect -> effect.spoiled() == 0
                                && effect.mended() >= Math.max(LEAST_MENDED, LEAST_INPUTS / failingInputs))
                        .map(effect -> Evidence.PARTIAL_REPAIR)
                        .findFirst());
    }

    /** An edit speaks for its line as far as it mends failing inputs and spoils no others. */
    private double scoreOf(int line) {
        double[] weights = strongestOn(line)
                .limit(3)
                .mapToDouble(EditTrials.Effect::weight)
                .toArray();
        return scores.getOrDefault(line, 0.0)
                + IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * (i == 0 ? 1 : 0.1))
                        .sum();
    }

    private Stream<EditTrials.Effect> strongestOn(int line) {
        return effects.getOrDefault(line, List.of()).stream()
                .distinct()
                .sorted(Comparator.comparingDouble(effect -> -effect.weight()));
    }

    private String textOf(int line) {
        String text = program.code().compiledText();
        return text.substring(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] : text.length())
                .strip();
    }

    private int lineOf(SourceEdit edit) {
        int found = Arrays.binarySearch(lineStarts, edit.start());
        return found >= 0 ? found + 1 : -found - 1;
    }
}
