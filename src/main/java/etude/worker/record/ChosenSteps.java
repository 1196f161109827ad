package etude.worker.record;

import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** Keeps the steps with the given numbers. */
final class ChosenSteps implements StepCollector {
    private final NavigableSet<Long> numbers;
    private final List<RecordLog.RecordedStep> kept = new ArrayList<>();

    ChosenSteps(List<Long> numbers) {
        this.numbers = new TreeSet<>(numbers);
    }

    @Override
    public long nextAfter(long step) {
        return Objects.requireNonNullElse(numbers.higher(step), NEVER);
    }

    @Override
    public boolean offer(long step, CallFrame frame, boolean resumed) {
        return numbers.contains(step);
    }

    @Override
    public void take(OpenStep step) {
        kept.add(step.close(false));
    }

    @Override
    public boolean isComplete() {
        return kept.size() == numbers.size();
    }

    @Override
    public List<RecordLog.RecordedStep> steps() {
        return kept;
    }
}
