package etude.worker.wire;

/** One search in progress, which is shown each step in turn: by the console those that it has, and by a worker the rest. */
public final class StepSeeker {
    private final StepSearch search;
    private long turns;
    private boolean hasTurned;
    private boolean isAtLoopStart;

    public StepSeeker(StepSearch search) {
        this.search = search;
    }

    /** Takes a step as it begins, and tells whether the search ends there. */
    public boolean advance(long call, int site, int line, boolean resumed) {
        if (search instanceof StepSearch.OnLines wanted) {
            return !resumed && wanted.lines().contains(line);
        } else if (search instanceof StepSearch.NextLine next) {
            return call < next.call() || (call == next.call() && !resumed);
        } else if (search instanceof StepSearch.Caller caller) {
            return call < caller.call();
        }
        StepSearch.LaterTurn loop = (StepSearch.LaterTurn) search;
        if (call > loop.call() || (call == loop.call() && resumed)) {
            return false;
        }
        // The test of a while loop starts a step. That of a for loop is in the middle of one, and the turn begins after
        // it.
        isAtLoopStart = site == loop.loopStart();
        turns += isAtLoopStart || hasTurned ? 1 : 0;
        hasTurned = false;
        return turns >= loop.turns() || loop.isOutside(call, site);
    }

    /** Takes the start of a loop that the latest step has passed. */
    public void passLoopStart(long call, int site) {
        hasTurned |= search instanceof StepSearch.LaterTurn loop
                && call == loop.call()
                && site == loop.loopStart()
                && !isAtLoopStart;
    }
}
