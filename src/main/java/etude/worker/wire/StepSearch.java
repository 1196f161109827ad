package etude.worker.wire;

import java.util.List;

/**
 * The step at which a move ends. Calls are numbered as they begin, so a lower number is a caller.
 *
 * @param lines if not empty, it is the next step on one of these
 * @param call otherwise, it is the next line of this call, or a step of a caller
 * @param loopStart unless this is -1: then only once that loop has turned, or been left
 */
public record StepSearch(List<Integer> lines, long call, int loopStart, int loopEnd) {
    public boolean endsAt(long stepCall, int site, int line, boolean resumed, boolean hasTurned) {
        if (!lines.isEmpty()) {
            return !resumed && lines.contains(line);
        }
        return stepCall < call
                || (stepCall == call
                        && !resumed
                        && (loopStart < 0 || hasTurned || site <= loopStart || site > loopEnd));
    }
}
