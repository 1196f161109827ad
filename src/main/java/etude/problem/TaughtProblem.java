package etude.problem;

import etude.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A problem with every ability, as a lesson needs. Each has a subpackage, and is listed in {@link Problems}. */
public interface TaughtProblem extends Problem, ModelSolver, InputGenerator {
    /** The exercise methods in teaching order, then the whole program. */
    List<Task> tasks();

    /** The ids of the mistakes that can be named, besides {@link Mistake#COMMON}. */
    List<String> mistakes();

    @Override
    List<TestRecipe> hiddenTests();

    @Override
    List<Instance> samples();

    @Override
    Instance random(Random random, int size);

    @Override
    Instance probe(Random random, int round);

    @Override
    TestRecipe hardest();

    @Override
    default Instance sample(int number) {
        return (Instance) Problem.super.sample(number);
    }

    default Optional<Task> task(String id) {
        return tasks().stream().filter(task -> task.id().equals(id)).findFirst();
    }

    @Override
    default Task program() {
        return task(Task.PROGRAM).orElseThrow();
    }

    @Override
    default Optional<InputGenerator> generator() {
        return Optional.of(this);
    }

    @Override
    default Optional<ModelSolver> model() {
        return Optional.of(this);
    }

    @Override
    default Message describeSize(int size) {
        return Message.of(id() + ".promised", size);
    }
}
