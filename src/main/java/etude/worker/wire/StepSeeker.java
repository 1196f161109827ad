package etude.worker.wire;

/** One search in progress, which is shown each step in turn: by the console those that it has, and by a worker the rest. */
public final class StepSeeker {
    private final StepSearch search;
    private boolean hasTurned;

    public StepSeeker(StepSearch search) {
        this.search = search;
    }

    /** Takes a step as it begins, and tells whether the search ends there. */
    public boolean advance(long call, int site, int line, boolean resumed) {
        if (search instanceof StepSearch.OnLines wanted) {
            return !resumed && wanted.lines().contains(line);
        } else if (search instanceof StepSearch.NextLine next) {
            return call < next.call() || (call == next.call() && !resumed);
        }
        StepSearch.NextTurn loop = (StepSearch.NextTurn) search;
        return call < loop.call()
                || (call == loop.call()
                        && !resumed
                        && (hasTurned || site <= loop.loopStart() || site > loop.loopEnd()));
    }

    /** Takes the start of a loop that the latest step has passed. */
    public void passLoopStart(long call, int site) {
        hasTurned |= search instanceof StepSearch.NextTurn loop && call == loop.call() && site == loop.loopStart();
    }
}
