package etude.engine.run;

import etude.text.Output;
import etude.worker.wire.Ending;
import etude.worker.wire.RunUsage;
import java.util.List;

/**
 * One run of a submission on one input.
 *
 * @param answer what is to be judged: a method's result, or else output.txt, or else standard output
 * @param debugText the beginning of whatever else it printed
 * @param otherFiles files that it made, other than output.txt
 * @param restarted whether the run cost its worker
 */
public record RunResult(
        Ending ending,
        int exitStatus,
        Failure failure,
        Output answer,
        String debugText,
        List<String> otherFiles,
        RunUsage usage,
        boolean restarted,
        int memoryMegabytes) {
    /** Whether it ended as a judge expects, whatever it printed. */
    public boolean finished() {
        return ending == Ending.RETURNED || ((ending == Ending.EXITED || ending == Ending.DIED) && exitStatus == 0);
    }

    /** Whether a thread other than main died of an exception. Under {@code java} that alone is no failure. */
    public boolean lostAThread() {
        return finished() && !failure.type().isEmpty();
    }

    public RunResult endedByItsException() {
        return new RunResult(
                Ending.THREW, exitStatus, failure, answer, debugText, otherFiles, usage, restarted, memoryMegabytes);
    }

    public boolean timedOut() {
        return ending == Ending.OUT_OF_TIME || ending == Ending.IDLE;
    }
}
