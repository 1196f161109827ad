package etude.worker.record;

import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordRequest;
import etude.worker.wire.StepSeeker;
import java.util.List;
import java.util.Optional;

/** Meets one {@link RecordRequest}: it chooses the steps to look into, and keeps what is wanted of them. */
interface StepCollector {
    /** No step has this number. */
    long NEVER = Long.MAX_VALUE;

    static StepCollector of(RecordRequest request) {
        if (request instanceof RecordRequest.StepWindow window) {
            return new ConsecutiveSteps(window.from(), window.count(), true);
        } else if (request instanceof RecordRequest.StepList list) {
            return new ConsecutiveSteps(list.from(), list.count(), false).andLast(list.lastCount());
        } else if (request instanceof RecordRequest.FoundWindow found) {
            return new ConsecutiveSteps(found.from(), found.count(), true).foundBy(new StepSeeker(found.search()));
        } else if (request instanceof RecordRequest.StepReads reads) {
            return new ChosenSteps(reads.steps());
        } else if (request instanceof RecordRequest.ValueAt value) {
            return new ExpressionAtStep(value);
        } else if (request instanceof RecordRequest.StepWhere where) {
            return new ConditionSearch(where);
        }
        return new WriteHistory((RecordRequest.WritesTo) request);
    }

    /** The next step that it needs to be offered; those before it cost the run next to nothing. */
    long nextAfter(long step);

    /** Offers a step as it begins. If this returns true, the step is opened, and given to {@link #take} at its end. */
    default boolean offer(long step, CallFrame frame, boolean resumed) {
        return false;
    }

    default void passLoopStart(CallFrame frame) {}

    default void take(OpenStep step) {}

    /** A line whose steps it must {@link #inspect} wherever they come, or 0. */
    default int watchedLine() {
        return 0;
    }

    /** Whether {@link #inspect} runs the learner's code. */
    default boolean runsExpressions() {
        return false;
    }

    /** Shows it a step that has just ended, opened or not, when the next one is offered or there is no next. */
    default void inspect(long step, CallFrame frame, int firstSite) {}

    /** Whether the rest of the run is of no use to it. */
    boolean isComplete();

    default List<RecordLog.RecordedStep> steps() {
        return List.of();
    }

    default Optional<RecordAnswer> answer() {
        return Optional.empty();
    }
}
