package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.run.SubmissionRunner;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;

/**
 * Gives hidden tests to a solution. A test that kept classes pass in a small part of the limit is passed,
 * which spares compiling the program's loops again for each. Any other is run in new classes, as on a
 * contest judge, and that run alone decides.
 */
final class TestTaker {
    private static final int EASY_PART = 8;
    private static final int LARGE_INPUT = 100_000;

    /** What new classes may spend on being compiled, beyond what the kept ones take. */
    private static final int WARM_UP_MILLIS = 500;

    private final Engine engine;
    private final CompiledSolution solution;
    private final CompiledSolution restartable;
    private final Cancellation cancellation;

    /** Tests only grow, so after one that was not easy, a first try would be wasted. */
    private volatile boolean easySoFar;

    TestTaker(Engine engine, CompiledSolution solution, Cancellation cancellation) {
        this.engine = engine;
        this.solution = solution;
        this.cancellation = cancellation;
        restartable = solution.restartable();
        easySoFar = restartable.code().forWorker().restartable();
    }

    JudgedRun take(TestInput input, SubmissionRunner runner) {
        if (easySoFar) {
            RunSettings brief = RunSettings.within(easyMillis(input));
            JudgedRun first = restartable.trial(input, brief, runner, cancellation);
            if (first.passed()) {
                return first;
            }
            if (!first.run().finished()) {
                easySoFar = false;
            }
        }
        return new FullLengthRun(engine, runner, cancellation).of(solution, input);
    }

    /** A first try that runs out is wasted, and even a right program needs a while for a large input. */
    private int easyMillis(TestInput input) {
        int limit = solution.problem().timeLimitMillis();
        return Math.max(limit / EASY_PART, input.size() >= LARGE_INPUT ? limit / 2 - WARM_UP_MILLIS : 0);
    }
}
