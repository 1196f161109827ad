package etude.generated;

import etude.engine.run.RunResult;
import etude.worker.wire.Ending;
import etude.worker.wire.RunSettings;

/**
 * How hard the solution may work on one test. It is counted in steps, which are loop turns and calls, so that every
 * machine stops at the same size. The clock only catches work inside the JDK, which has no steps.
 */
final class SolutionEffort {
    private static final long STEPS_PER_MILLI = 50_000;
    private static final int LEAST_MILLIS = 500;

    /** The steps for each item of a method that is no brute force. */
    private static final long STEPS_PER_ITEM = 100;

    private final JuryPrograms programs;
    private final RunSettings limits;

    SolutionEffort(JuryPrograms programs) {
        this.programs = programs;
        limits = RunSettings.within(
                Math.max(LEAST_MILLIS, programs.timeLimitMillis / 2), STEPS_PER_MILLI * programs.timeLimitMillis);
    }

    RunSettings limits() {
        return limits;
    }

    long mostSteps() {
        return limits.steps();
    }

    /** The run is unfinished only if the input is too much for the solution. Any other failure is a fault. */
    RunResult solve(GeneratedInput input) {
        RunResult run = attempt(input);
        if (!run.finished()) {
            requireSlowAndNotStuck(input, isStoppedByClock(run));
        }
        return run;
    }

    boolean isStoppedByClock(RunResult run) {
        return run.timedOut() && run.usage().steps() < limits.steps();
    }

    private RunResult attempt(GeneratedInput input) {
        RunResult run = programs.trySolving(input.text(), limits);
        if (!run.finished() && !run.timedOut() && run.ending() != Ending.OUT_OF_MEMORY) {
            throw programs.solution.fault(input.recipe, FolderProgram.trouble(run, limits));
        }
        return run;
    }

    /**
     * A brute force works hard on the sizes just below the one that defeats it. A program that hangs is quick on
     * one size and endless on the next, and halving the sizes between finds which of the two this is.
     */
    private void requireSlowAndNotStuck(GeneratedInput unsolved, boolean byClock) {
        GeneratedInput least = unsolved;
        for (int easy = 0; easy + 1 < least.recipe.size(); ) {
            int size = (easy + least.recipe.size()) / 2;
            GeneratedInput between = least.madeFrom(least.recipe.resized(size));
            RunResult run = attempt(between);
            if (!run.finished()) {
                least = between;
            } else if (isLaborious(run, size) || (byClock && run.usage().millis() > limits.millis() / 5)) {
                return;
            } else {
                easy = size;
            }
        }
        // With all the time that it can be given, it either ends or is reported.
        programs.solve(least.recipe, least.text());
    }

    private boolean isLaborious(RunResult run, int size) {
        long steps = run.usage().steps();
        return steps > limits.steps() / 20 || steps > Math.max(limits.steps() / 1000, STEPS_PER_ITEM * size);
    }
}
