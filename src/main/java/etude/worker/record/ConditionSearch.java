package etude.worker.record;

import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordRequest;
import java.util.Optional;

/** Works out a condition as each step of one line ends. A step at which it throws is passed over. */
final class ConditionSearch implements StepCollector {
    private final int line;
    private final long from;
    private final ExpressionRunner condition;
    private long earliest;
    private boolean hasLineRun;
    private Optional<ExceptionTrace> thrown = Optional.empty();
    private Optional<RecordAnswer> answer = Optional.empty();

    ConditionSearch(RecordRequest.StepWhere request) {
        line = request.line();
        from = request.from();
        condition = new ExpressionRunner(request.condition());
    }

    @Override
    public long nextAfter(long step) {
        return NEVER;
    }

    @Override
    public int watchedLine() {
        return line;
    }

    @Override
    public boolean runsExpressions() {
        return true;
    }

    @Override
    public void inspect(long step, CallFrame frame, int firstSite) {
        if (frame.recorder.sites[firstSite].line() != line || answer.isPresent() || (earliest > 0 && step < from)) {
            return;
        }
        hasLineRun = true;
        if (!condition.appliesTo(frame, firstSite)) {
            return;
        }
        RecordAnswer value = condition.run(frame);
        if (value instanceof RecordAnswer.ThrownException failure) {
            thrown = thrown.isPresent() ? thrown : Optional.of(failure.exception());
        } else if (!(value instanceof RecordAnswer.TruthValue truth)) {
            answer = Optional.of(value);
        } else if (truth.holds() && step >= from) {
            answer = Optional.of(new RecordAnswer.HoldsAt(step));
        } else if (truth.holds()) {
            earliest = step;
        }
    }

    @Override
    public boolean isComplete() {
        return answer.isPresent();
    }

    @Override
    public Optional<RecordAnswer> answer() {
        return Optional.of(answer.orElse(
                earliest > 0 ? new RecordAnswer.HoldsAt(earliest) : new RecordAnswer.NeverHolds(hasLineRun, thrown)));
    }
}
