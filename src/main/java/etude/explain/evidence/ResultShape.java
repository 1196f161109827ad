package etude.explain.evidence;

import etude.judge.JudgedRun;
import etude.problem.MethodResults;
import etude.problem.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One difference between result and answer that holds on every failing small input, and not on one by chance. */
public final class ResultShape implements EvidenceSource {

    private static final int LONGEST_COMPARED = 1 << 16;

    @Override
    public Optional<Finding> find(Investigation attempt) {
        List<JudgedRun> failures = attempt.failures();
        if (failures.stream()
                        .anyMatch(run ->
                                !run.run().finished() || run.run().answer().size() > LONGEST_COMPARED)
                || attempt.expected(attempt.failing).length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        Task task = attempt.task();
        if (task instanceof Task.Exercise
                && failures.stream()
                        .allMatch(run -> MethodResults.isNull(run.run().answer()))) {
            return Optional.of(Finding.general("null-result"));
        }
        if (failures.size() < Investigation.LEAST_FAILURES) {
            return Optional.empty();
        }
        List<Difference> differences =
                failures.stream().map(run -> new Difference(task, run)).toList();
        Set<String> answerWords = attempt.smallRuns().stream()
                .flatMap(run -> Difference.wordsOf(attempt.expected(run)).stream())
                .collect(Collectors.toSet());
        List<Function<Difference, Optional<Finding>>> shapes = new ArrayList<>();
        // One wrong number, met three times, is off by one or by a factor by mere chance.
        if (differences.stream().map(d -> d.expected).distinct().count() >= Investigation.LEAST_FAILURES) {
            shapes.addAll(RowShapes.ALL);
        }
        if (task instanceof Task.Program) {
            shapes.addAll(0, new TextShapes(answerWords).all());
        }
        return neverChanges(attempt)
                .or(() -> shapes.stream()
                        .flatMap(shape -> common(shape, differences).stream())
                        .findFirst())
                // Which inputs a program's branches let slip says more than that they do.
                .map(shape -> task instanceof Task.Program
                        ? new FailingKind()
                                .find(attempt)
                                .map(kind -> kind.with(shape.mistake().advice()))
                                .orElse(shape)
                        : shape);
    }

    private static Optional<Finding> neverChanges(Investigation attempt) {
        boolean same = attempt.smallRuns().stream()
                                .map(run -> run.run().answer().head(LONGEST_COMPARED))
                                .distinct()
                                .count()
                        == 1
                && !attempt.failing.run().answer().text().isBlank()
                // Rows that were never made are the fault to tell, and the checker tells it.
                && (attempt.task() instanceof Task.Program
                        || MethodResults.parse(attempt.failing.run().answer()).isPresent())
                && attempt.smallRuns().stream()
                                .map(attempt::expected)
                                .distinct()
                                .count()
                        >= Investigation.LEAST_FAILURES;
        return same ? Optional.of(Finding.general("constant-result")) : Optional.empty();
    }

    /** A shape is common if every difference gives the very same sentence. */
    private static Optional<Finding> common(
            Function<Difference, Optional<Finding>> shape, List<Difference> differences) {
        Optional<Finding> first = shape.apply(differences.get(0));
        return first.filter(any -> differences.stream().skip(1).map(shape).allMatch(first::equals));
    }
}
