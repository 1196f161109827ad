package etude.worker;

import etude.worker.record.Recorder;
import etude.worker.wire.Ending;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Starts the recorder for one run, and ends it. */
final class RecordingHost {
    private static final int LAST_EXPRESSION_SECONDS = 4;
    private static final int POLL_MILLIS = 10;

    private final Recorder recorder;
    private final StandardStreams streams;

    RecordingHost(RecordPlan plan, LearnerThreads execution, BatchedOutput output) {
        streams = execution.streams;
        recorder = Recorder.start(
                plan,
                () -> Math.max(output.size(), streams.printedBytes()) + streams.filedBytes(),
                () -> JvmHooks.end(Ending.STOPPED));
        execution.onEnd = recorder::freeze;
    }

    /**
     * Ends the run's last step. An expression there runs the learner's code once more, so it gets a thread that can be
     * stopped. Returns the report that stands after that.
     */
    ExecutionReport endLastStep(ExecutionReport report, BooleanSupplier stopRequested) throws InterruptedException {
        ExceptionTrace thrown = report.thrown();
        int thrownLine = thrown.type().isEmpty() || thrown.frames().isEmpty()
                ? 0
                : thrown.frames().get(0).line();
        if (!recorder.awaitsExpression()) {
            recorder.endLastStep(thrownLine);
            return report;
        } else if (report.spent() || stopRequested.getAsBoolean()) {
            return report;
        }
        LearnerThreads asking = new LearnerThreads(streams, LearnerThreads.Kind.METHOD);
        asking.start(() -> recorder.endLastStep(thrownLine), new MainThread(LearnerThreads.STACK_BYTES, false));
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LAST_EXPRESSION_SECONDS);
        while (!asking.await(POLL_MILLIS)) {
            if (stopRequested.getAsBoolean() || System.nanoTime() > deadline) {
                asking.end(Ending.OUT_OF_TIME);
            }
        }
        ExecutionReport asked = asking.finish(LearnerThreads.GRACE_MILLIS);
        return asked.ending() == Ending.RETURNED ? report : asked;
    }

    RecordLog log() {
        return recorder.finish();
    }
}
