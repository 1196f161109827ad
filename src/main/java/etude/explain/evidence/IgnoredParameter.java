package etude.explain.evidence;

import etude.judge.JudgedRun;
import etude.problem.Randoms;
import etude.problem.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of an exercise method stays the same however one argument is changed, on input after input. */
public final class IgnoredParameter implements EvidenceSource {

    private static final int INPUTS = 10;

    @Override
    public Optional<Finding> find(Investigation attempt) {
        if (!(attempt.task() instanceof Task.Exercise exercise)) {
            return Optional.empty();
        }
        List<JudgedRun> all = attempt.smallRuns();
        List<JudgedRun> tried = Stream.concat(
                        attempt.failures().stream().limit(INPUTS), all.stream().limit(3L * INPUTS))
                .toList();
        if (attempt.failures().size() < INPUTS
                || !tried.stream().allMatch(run -> run.run().finished())) {
            return Optional.empty();
        }
        List<String> ignored = IntStream.range(0, exercise.parameters().size())
                .filter(index -> tried.stream().allMatch(run -> staysTheSame(attempt, exercise, run, index)))
                .mapToObj(exercise.parameters()::get)
                .toList();
        return ignored.size() == 1 && exercise.parameters().size() > 1
                ? Optional.of(Finding.general("ignored-parameter", ignored.get(0)))
                : Optional.empty();
    }

    private static boolean staysTheSame(Investigation attempt, Task.Exercise exercise, JudgedRun run, int index) {
        Task.MethodCall call = exercise.callOn(run.input());
        return otherValues(call.arguments().get(index)).allMatch(value -> {
            List<Object> arguments = new ArrayList<>(call.arguments());
            arguments.set(index, value);
            Task changed = new Task.Exercise(
                    exercise.signature(),
                    exercise.account(),
                    input -> new Task.MethodCall(arguments, call.answers(), call.expected(), call.checker()),
                    exercise.diagnoser());
            JudgedRun other = attempt.runs.trialOf(changed, run.input());
            return Investigation.behaviour(exercise, other).equals(Investigation.behaviour(exercise, run));
        });
    }

    /** Both smaller and larger, since a comparison may hide a change in one direction. */
    private static Stream<Object> otherValues(Object value) {
        if (value instanceof Integer number) {
            return Stream.of(number <= 1 ? 2 : 1, number + 3, 1000 * (number % 1000 + 1));
        } else if (value instanceof int[] numbers) {
            return Stream.<Object>of(
                    Randoms.fill(numbers.length, i -> numbers[numbers.length - 1 - i]),
                    Randoms.fill(numbers.length, i -> 1),
                    Randoms.fill(numbers.length, i -> numbers[i] + 1));
        }
        return Stream.of((Object) new int[0][]);
    }
}
