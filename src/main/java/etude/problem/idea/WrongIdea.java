package etude.problem.idea;

import etude.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * A known wrong idea.
 *
 * @param mistake the id under which it is reported and counted
 * @param tasks the exercises in which it is looked for; none for a problem that is one whole program
 * @param hint what /hint says first to a learner who has it
 * @param versions the wrong solutions; an attempt has the idea if it behaves like any of them
 * @param model the right solutions in teaching order, which supply every method that a version leaves out
 */
public record WrongIdea(
        String mistake,
        List<String> tasks,
        Message advice,
        Optional<Message> hint,
        List<WrongSolution> versions,
        List<String> model) {

    /** The path is within the folder of the lesson or the problem. */
    public record WrongSolution(String path, String text) {}
}
