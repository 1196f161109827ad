package etude.debug;

import etude.engine.Cancellation;
import etude.problem.InputGenerator;
import etude.problem.Instance;
import etude.problem.TestInput;
import etude.text.Message;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.RecordRequest;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what may be said of a learner's array beside the model's. On a small input many arrays are
 * alike by chance, so a variable must also have been like that stage on two other, richer inputs.
 */
final class ModelLikeness {
    private static final int WITNESS_SIZE = 14;
    private static final int WITNESS_STEPS = 2500;
    private static final int LEAST_LENGTH = 2;

    private record Resemblance(String method, String variable, String stage, int offset) {}

    final List<RecordPlan.ModelStage> stages;
    private final Set<Resemblance> confirmed = new HashSet<>();
    private final boolean differenceIsFault;

    ModelLikeness(RecordedRuns runs, TestInput input, Cancellation cancellation) {
        Optional<InputGenerator> generator = runs.solution.problem().generator();
        for (int seed = 1;
                seed <= 2 && generator.isPresent() && input.modelled().isPresent();
                seed++) {
            Set<Resemblance> seen = likenessesOn(runs, witness(generator.get(), seed), cancellation);
            confirmed.addAll(seed == 1 ? seen : Set.of());
            confirmed.retainAll(seen);
        }
        stages = input.modelled().map(ModelLikeness::stagesOf).orElse(List.of()).stream()
                .filter(stage -> stage.values().length >= LEAST_LENGTH
                        && confirmed.stream().anyMatch(known -> known.stage.equals(stage.id())))
                .toList();
        differenceIsFault = input.modelled().filter(Instance::hasOneSetOfStages).isPresent();
    }

    /** An input on which no stage is mostly one number, or equals another. */
    private static Instance witness(InputGenerator generator, int seed) {
        Random random = new Random(seed);
        return Stream.generate(
                        () -> generator.random(random, WITNESS_SIZE).modelled().orElseThrow())
                .limit(60)
                .max(Comparator.comparing(Instance::hasOneSetOfStages)
                        .thenComparing(input -> input.stageArrays().values().stream()
                                .allMatch(stage -> differencesFromInput(input, stage) > 0))
                        .thenComparingDouble(input -> input.stageArrays().values().stream()
                                .mapToDouble(ModelLikeness::variety)
                                .min()
                                .orElse(0)))
                .orElseThrow();
    }

    /** How near an array of the input comes to a stage with no work done on it. */
    private static long differencesFromInput(Instance input, int[] stage) {
        return input.variables().stream()
                .flatMap(variable -> variable.getValue() instanceof int[] given && given.length == stage.length
                        ? Stream.of(given)
                        : Stream.empty())
                .mapToLong(given -> IntStream.range(0, stage.length)
                        .filter(i -> given[i] != stage[i])
                        .count())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private static double variety(int[] values) {
        return 1
                - (double) IntStream.of(values)
                                .map(value -> (int) IntStream.of(values)
                                        .filter(other -> other == value)
                                        .count())
                                .max()
                                .orElse(0)
                        / values.length;
    }

    private static List<RecordPlan.ModelStage> stagesOf(Instance input) {
        return new TreeMap<>(input.stageArrays())
                .entrySet().stream()
                        .map(stage -> new RecordPlan.ModelStage(stage.getKey(), stage.getValue()))
                        .toList();
    }

    /** For each variable, the stages that it came nearest to. */
    private static Set<Resemblance> likenessesOn(RecordedRuns runs, Instance input, Cancellation cancellation) {
        List<RecordPlan.ModelStage> stages = stagesOf(input);
        Map<String, Long> allowedDifferences = stages.stream()
                .collect(Collectors.toMap(
                        RecordPlan.ModelStage::id,
                        stage -> Math.min(stage.values().length / 3, differencesFromInput(input, stage.values()) - 1)));
        List<RecordLog.Variable> states = cancellation.isRequested()
                ? List.of()
                : runs.upTo(WITNESS_STEPS, input, new RecordRequest.StepWindow(1, WITNESS_STEPS), stages, cancellation)
                        .usage()
                        .recorded()
                        .map(RecordLog::variables)
                        .orElse(List.of());
        return states.stream()
                .flatMap(variable -> variable.matches().stream()
                        .filter(match -> match.differences() <= allowedDifferences.getOrDefault(match.stage(), 0L))
                        .map(match -> keyOf(variable, match)))
                .collect(Collectors.toSet());
    }

    private static Resemblance keyOf(RecordLog.Variable variable, RecordLog.StageMatch match) {
        return new Resemblance(variable.owner(), variable.name(), match.stage(), match.offset());
    }

    /** A difference is named only once the array is no longer being filled. */
    Optional<StepPicture.Likeness> of(RecordLog.Variable variable, boolean isFinished) {
        return variable.matches().stream()
                .filter(match -> confirmed.contains(keyOf(variable, match))
                        && (match.differences() == 0 || (isFinished && differenceIsFault)))
                .min(Comparator.comparingInt(RecordLog.StageMatch::differences))
                .map(match -> {
                    int[] values = stages.stream()
                            .filter(stage -> stage.id().equals(match.stage()))
                            .findFirst()
                            .orElseThrow()
                            .values();
                    Message stage = Message.of(match.stage().replaceFirst("/.*", ""));
                    int at = match.firstDifference();
                    return at >= 0
                            ? new StepPicture.Likeness(
                                    Message.of("debug.nearly", stage, at + match.offset(), match.actual(), values[at]),
                                    at + match.offset())
                            : new StepPicture.Likeness(
                                    variable.size() == values.length
                                            ? Message.of("debug.same", stage)
                                            : Message.of(
                                                    "debug.same-part",
                                                    stage,
                                                    match.offset(),
                                                    match.offset() + values.length - 1),
                                    -1);
                });
    }
}
