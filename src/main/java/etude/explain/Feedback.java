package etude.explain;

import etude.engine.run.Failure;
import etude.explain.evidence.Finding;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * The explanation of a failed check.
 *
 * @param counterexample a generated input, never a hidden test, on which the code failed twice
 * @param remarks what is known besides, such as how the code failed when no input can be shown
 * @param failure the exception, or the place where the code was stopped
 * @param notDone why there is no explanation, if looking for one went wrong
 */
public record Feedback(
        Optional<JudgedRun> counterexample,
        Optional<Finding> finding,
        Optional<TimeGrowth> growth,
        List<Message> remarks,
        Optional<Failure> failure,
        Optional<Message> notDone) {
    public static final Feedback NONE = new Feedback(
            Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Optional.empty(), Optional.empty());

    public static Feedback notDone(Message reason) {
        Message remark = Message.of("explain.not-done", reason);
        return new Feedback(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(remark),
                Optional.empty(),
                Optional.of(reason));
    }

    /** What is wrong on the counterexample, unless the finding says it better. */
    public Optional<Message> complaint() {
        return counterexample
                .flatMap(JudgedRun::complaint)
                .filter(any -> finding.filter(
                                named -> named.saysItAll() || (named.place().isPresent() && failure.isPresent()))
                        .isEmpty());
    }

    /** Faster input and output would not mend a fault that has been found, so advice on them would only distract. */
    public List<Message> speedNotesOf(ScoreReport report) {
        return finding.isPresent() || counterexample.isPresent() ? List.of() : report.speedNotes();
    }
}
