package etude.explain;

import etude.engine.Cancellation;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.text.BadInput;
import etude.text.Message;
import java.util.concurrent.CancellationException;

/** Explains failed checks. The verdict never depends on it: what it cannot do, it says. */
public final class Explainer {

    private final Judge judge;

    public Explainer(Judge judge) {
        this.judge = judge;
    }

    /** Looks for a small failing input and the mistake behind it. It takes up to a few seconds. */
    public Feedback explain(ScoreReport report, Cancellation cancellation) {
        return report.failure().map(failed -> explain(failed, cancellation)).orElse(Feedback.NONE);
    }

    public Feedback explain(ScoreReport.FailedTest failed, Cancellation cancellation) {
        try {
            return new FailureAnalysis(failed, judge.engine().runners().get(0), cancellation).feedback();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (BadInput fault) {
            return Feedback.remark(Message.of("explain.not-done", fault.reason()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError fault) {
            return Feedback.remark(Message.of("explain.not-done", fault.toString()));
        }
    }
}
