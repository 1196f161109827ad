package etude.worker.record;

import etude.worker.wire.RecordLog;
import etude.worker.wire.StepSeeker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a stretch of steps. */
final class ConsecutiveSteps implements StepCollector {
    private final long from;
    private final int count;
    private final boolean withVariables;
    private final List<RecordLog.RecordedStep> kept = new ArrayList<>();
    private final Deque<RecordLog.RecordedStep> latest = new ArrayDeque<>();
    private int lastCount;
    private @Nullable StepSeeker seeker;

    ConsecutiveSteps(long from, int count, boolean withVariables) {
        this.from = from;
        this.count = count;
        this.withVariables = withVariables;
    }

    /** Also keeps the last steps of the run, which means looking into every step after the stretch. */
    ConsecutiveSteps andLast(int steps) {
        lastCount = steps;
        return this;
    }

    /** Starts the stretch only where a search ends. */
    ConsecutiveSteps foundBy(StepSeeker search) {
        seeker = search;
        return this;
    }

    @Override
    public long nextAfter(long step) {
        return isComplete() ? NEVER : Math.max(from, step + 1);
    }

    @Override
    public boolean offer(long step, CallFrame frame, boolean resumed) {
        if (step >= from && seeker != null && seeker.advance(frame.number, frame.site, frame.line, resumed)) {
            seeker = null;
        }
        return step >= from && seeker == null && !isComplete();
    }

    @Override
    public void passLoopStart(CallFrame frame) {
        if (seeker != null && frame.recorder.steps >= from) {
            seeker.passLoopStart(frame.number, frame.site);
        }
    }

    @Override
    public void take(OpenStep step) {
        (kept.size() < count ? kept : latest).add(step.close(withVariables));
        if (latest.size() > lastCount) {
            latest.removeFirst();
        }
    }

    @Override
    public boolean isComplete() {
        return kept.size() >= count && lastCount == 0;
    }

    @Override
    public List<RecordLog.RecordedStep> steps() {
        List<RecordLog.RecordedStep> all = new ArrayList<>(kept);
        all.addAll(latest);
        return all;
    }
}
