package etude.problem;

import etude.text.BadInput;
import etude.text.NumberReader;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** An olympiad problem. A new one implements this in its own subpackage and is listed in {@link Problems}. */
public interface Problem {
    /** The name in commands, lessons and message keys. */
    String id();

    /** Reads and validates one input, to its end. */
    Instance read(NumberReader numbers);

    default Instance read(String text) {
        return read(new NumberReader(text));
    }

    List<String> samples();

    /** The sample with this number, from 1. */
    default Instance sample(int number) {
        if (number < 1 || number > samples().size()) {
            throw new BadInput("problem.no-sample", number, samples().size());
        }
        return read(samples().get(number - 1));
    }

    /** The least and the greatest size of an input, in cards or players. */
    int minSize();

    int maxSize();

    /** An input that is interesting to look at. */
    Instance random(Random random, int size);

    int timeLimitMillis();

    List<Group> groups();

    /** The hidden tests, from small to large. */
    List<Recipe> hiddenTests();

    /** Inputs that grow in every way at once, on which a slow method shows how slow it is. */
    Recipe hardest();

    /** A small input of any kind for the counterexample search; numbers grow with {@code round}. */
    Instance probe(Random random, int round);

    /** The exercise methods in teaching order, then the whole program. */
    List<Task> tasks();

    default Optional<Task> task(String id) {
        return tasks().stream().filter(task -> task.id().equals(id)).findFirst();
    }

    default Task program() {
        return task(Task.PROGRAM).orElseThrow();
    }

    /** The ids of the mistakes that can be named, besides {@link Mistake#COMMON}. */
    List<String> mistakes();

    /** The pictures that a lesson may name. */
    List<String> pictures();

    /** The pictures that tell the whole solution, in order. */
    List<String> stages();

    /** The questions that a lesson may name. */
    List<String> questions();
}
