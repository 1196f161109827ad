package etude.worker.wire;

import java.util.List;

/** The step at which a move ends. Calls are numbered as they begin, so a lower number is a caller. */
public sealed interface StepSearch {
    /** The next run of one of these lines. */
    record OnLines(List<Integer> lines) implements StepSearch {}

    /** The next line of this call, or a step of its caller. */
    record NextLine(long call) implements StepSearch {}

    /** The first step that is back in the caller of this call. */
    record Caller(long call) implements StepSearch {}

    /** The first line of the turn that is {@code turns} on, or the first step after the loop. Its ends are sites. */
    record LaterTurn(long call, int loopStart, int loopEnd, long turns) implements StepSearch {
        public boolean isOutside(long stepCall, int site) {
            return stepCall < call || site < loopStart || site > loopEnd;
        }
    }
}
