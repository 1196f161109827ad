package etude.engine.vary.edit;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * What the failing runs tell about the edits that are worth trying.
 *
 * @param lineRuns whether the failing input runs a line
 * @param mayOverflow whether a number has been seen not to fit its type
 * @param outputs what a whole program printed on some failing inputs, each beside a right answer
 */
public record EditClues(IntPredicate lineRuns, boolean mayOverflow, List<WrongOutput> outputs) {
    public record WrongOutput(String printed, String expected) {}
}
