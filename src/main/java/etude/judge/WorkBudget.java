package etude.judge;

import etude.engine.compile.Executable;
import etude.engine.run.RunResult;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What an analysis may spend on runs, in milliseconds of one core of an ordinary machine. It counts work and not
 * time, so that a slow or busy machine takes longer and finds the same thing. Any thread may use it.
 */
public final class WorkBudget {

    private static final int KEPT_CLASSES = 1;
    private static final int NEW_CLASSES = 4;
    private static final int NEW_WORKER = 250;
    private static final int ITEMS_PER_MILLI = 2000;
    private static final int STEPS_PER_MILLI = 500_000;

    private final AtomicLong left;

    public WorkBudget(int millis) {
        left = new AtomicLong(millis);
    }

    public boolean isSpent() {
        return left.get() <= 0;
    }

    public long left() {
        return left.get();
    }

    public void charge(long millis) {
        left.addAndGet(-millis);
    }

    public void charge(Executable code, RunSettings limits, JudgedRun trial) {
        charge(code, trial.input().size(), limits, trial.run());
    }

    /** A run that the clock or the heap stopped costs its whole time limit, however far this machine had got. */
    public void charge(Executable code, int inputSize, RunSettings limits, RunResult run) {
        long steps = run.usage().steps();
        boolean stopped = run.ending() == Ending.OUT_OF_MEMORY || (run.timedOut() && steps < limits.steps());
        charge((code.forWorker().restartable() ? KEPT_CLASSES : NEW_CLASSES)
                + (stopped ? limits.millis() : steps / STEPS_PER_MILLI)
                + inputSize / ITEMS_PER_MILLI
                + (run.restarted() ? NEW_WORKER : 0));
    }
}
