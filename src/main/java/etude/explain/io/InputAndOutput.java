package etude.explain.io;

import etude.explain.evidence.EvidenceSource;
import etude.explain.evidence.Finding;
import etude.explain.evidence.Investigation;
import etude.judge.Verdict;
import etude.problem.Task;
import java.util.Optional;

/** A whole program's way of reading or printing, which is ruled out before its logic is blamed. */
public final class InputAndOutput implements EvidenceSource {

    /** The words of a larger input would not fit in memory. */
    private static final int LARGEST_LOGGED = 2_000_000;

    @Override
    public Optional<Finding> find(Investigation attempt) {
        Verdict verdict = attempt.failing.verdict();
        if (attempt.task() instanceof Task.Exercise
                || attempt.failing.input().size() > LARGEST_LOGGED
                || verdict == Verdict.MEMORY_LIMIT
                || verdict == Verdict.OUTPUT_LIMIT) {
            return Optional.empty();
        }
        ReadLog log = new ReadLog(attempt.runs, attempt.failing.input());
        ReadingFaults reading = new ReadingFaults(attempt, log);
        OutputFaults output = new OutputFaults(attempt, log);
        return verdict == Verdict.TIME_LIMIT
                ? reading.find()
                : reading.find().or(output::certain).or(output::layout).or(reading::unread);
    }
}
