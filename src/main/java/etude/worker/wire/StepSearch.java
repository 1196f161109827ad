package etude.worker.wire;

import java.util.List;

/** The step at which a move ends. Calls are numbered as they begin, so a lower number is a caller. */
public sealed interface StepSearch {
    /** The next run of one of these lines. */
    record OnLines(List<Integer> lines) implements StepSearch {}

    /** The next line of this call, or a step of its caller. */
    record NextLine(long call) implements StepSearch {}

    /** The first line of a loop's next turn, or the first step after the loop. Its ends are sites. */
    record NextTurn(long call, int loopStart, int loopEnd) implements StepSearch {}
}
