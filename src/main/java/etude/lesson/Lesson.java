package etude.lesson;

import etude.problem.Instance;
import etude.problem.TaughtProblem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A lesson in one language. It has at least one step. */
public record Lesson(
        String id,
        String title,
        int order,
        TaughtProblem problem,
        Instance data,
        List<Block> summary,
        List<Step> steps) {
    public OptionalInt indexOf(String stepId) {
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).id().equals(stepId))
                .findFirst();
    }

    public List<Activity.Coding> exercises() {
        return steps.stream().flatMap(step -> step.exercise().stream()).toList();
    }

    public Optional<Step> stepThatTeaches(String mistake) {
        return steps.stream().filter(step -> step.teaches().contains(mistake)).findFirst();
    }
}
