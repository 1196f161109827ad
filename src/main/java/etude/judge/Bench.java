package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Runner;
import etude.problem.Instance;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs a candidate again and again within a budget. The budget is charged in the runs' own CPU time,
 * so that a busy machine finds the same counterexample as an idle one.
 */
final class Bench {
    private static final int OVERHEAD_MILLIS = 2;
    private static final int RESTART_MILLIS = 250;
    private static final int ITEMS_PER_MILLI = 2000;
    private static final int LARGEST_REMEMBERED = 100;

    final Candidate candidate;
    private final Runner runner;
    private final Cancellation cancellation;
    private final Map<String, Trial> remembered = new HashMap<>();
    private Candidate.Limits limits;
    private int millisLeft;

    Bench(Candidate candidate, Runner runner, Cancellation cancellation) {
        this.candidate = candidate;
        this.runner = runner;
        this.cancellation = cancellation;
        limits = candidate.fullLimits();
    }

    /** Starts a stage of the work, with a budget and limits of its own. */
    void allow(int millis, Candidate.Limits eachRun) {
        millisLeft = millis;
        limits = eachRun;
    }

    boolean isSpent() {
        return millisLeft <= 0;
    }

    /** A small input is run only once. */
    Trial trial(Instance input) {
        if (input.size() > LARGEST_REMEMBERED) {
            return rerun(input);
        }
        Trial trial = remembered.computeIfAbsent(input.text(), text -> rerun(input));
        if (trial.run().answer().size() > 1 << 16) {
            remembered.remove(input.text());
        }
        return trial;
    }

    Trial rerun(Instance input) {
        return run(candidate, input, limits);
    }

    Trial run(Candidate variant, Instance input, Candidate.Limits runLimits) {
        return charged(variant.trial(input, runLimits, runner, cancellation));
    }

    /** Briefly, since a program that is given another format may well spin. */
    Trial run(Instance input, Candidate.Delivery delivery) {
        return charged(
                candidate.trial(input, delivery, new Candidate.Limits(300, 3_000_000, -1), runner, cancellation));
    }

    private Trial charged(Trial trial) {
        millisLeft -= trial.run().usage().millis()
                + OVERHEAD_MILLIS
                + trial.input().size() / ITEMS_PER_MILLI
                + (trial.run().restarted() ? RESTART_MILLIS : 0);
        return trial;
    }
}
