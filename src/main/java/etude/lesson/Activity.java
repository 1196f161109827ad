package etude.lesson;

import etude.problem.Task;
import java.util.List;

/** What a step asks the learner to do. */
public sealed interface Activity {
    /** A question that is computed from the current data. */
    record Computed(String question) implements Activity {}

    /** A question in the lesson's own words. */
    record Quiz(List<Long> answer, List<Block> reason) implements Activity {}

    /** The learner types an answer to the current data. */
    record Coach() implements Activity {}

    /** The learner looks for an input on which a program fails. */
    record Break(JavaFile program) implements Activity {}

    record Exercise(Task task, JavaFile starter, JavaFile solution, List<List<Block>> hints) implements Activity {}

    /** The path is within the lessons' folder. */
    record JavaFile(String path, String text) {}
}
