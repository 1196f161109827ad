package etude.worker.record;

import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordRequest;
import java.util.Optional;

/** Works out an expression as one step ends. */
final class ExpressionAtStep implements StepCollector {
    private final long step;
    private final ExpressionRunner expression;
    private Optional<RecordAnswer> answer = Optional.empty();

    ExpressionAtStep(RecordRequest.ValueAt request) {
        step = request.step();
        expression = new ExpressionRunner(request.expression());
    }

    @Override
    public long nextAfter(long current) {
        return current <= step ? step + 1 : NEVER;
    }

    @Override
    public boolean runsExpressions() {
        return true;
    }

    @Override
    public void inspect(long ended, CallFrame frame, int firstSite) {
        if (ended == step && expression.appliesTo(frame, firstSite)) {
            answer = Optional.of(expression.run(frame));
        }
    }

    @Override
    public boolean isComplete() {
        return answer.isPresent();
    }

    @Override
    public Optional<RecordAnswer> answer() {
        return answer;
    }
}
