package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.project.ProgramOnDisk;
import etude.engine.run.RunResult;
import etude.engine.run.SubmissionRunner;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.worker.wire.RunSettings;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** A run that decides a test. It gets a Time limit only once the problem has settled what its limit is. */
record FullLengthRun(Engine engine, SubmissionRunner runner, Cancellation cancellation) {
    /** A jury's solution that needs longer for one test is taken to hang. */
    private static final int JURY_MILLIS = 60_000;

    JudgedRun of(CompiledSolution solution, TestInput input) {
        RunSettings limits = solution.fullLimits();
        JudgedRun run = solution.trial(input, limits, runner, cancellation);
        if (!run.run().timedOut()) {
            return run;
        }
        Problem problem = solution.problem();
        problem.settleTimeLimit(program -> timedApart(problem, program));
        return problem.timeLimitMillis() > limits.millis()
                ? solution.trial(input, solution.fullLimits(), runner, cancellation)
                : run;
    }

    /** In a worker of its own, where the learner's code can neither sway the whole class's limit nor read the jury's. */
    private OptionalInt timedApart(Problem problem, Path program) {
        runner.discard();
        try {
            return longestMillis(problem, program);
        } finally {
            runner.discard();
        }
    }

    private OptionalInt longestMillis(Problem problem, Path program) {
        Submission submission;
        try {
            submission = ProgramOnDisk.at(program);
        } catch (BadInput noProgram) {
            return OptionalInt.empty();
        }
        if (!(engine.compile(submission, Optional.empty(), cancellation) instanceof Executable code)) {
            return OptionalInt.empty();
        }
        CompiledSolution jury = new CompiledSolution(problem, problem.program(), code);
        int longest = 0;
        for (Supplier<? extends TestInput> test : problem.hiddenTests()) {
            RunResult run = runner.run(code, jury.inputFor(test.get()), RunSettings.within(JURY_MILLIS), cancellation);
            if (!run.finished()) {
                return OptionalInt.empty();
            }
            longest = Math.max(longest, run.usage().millis());
        }
        return OptionalInt.of(longest);
    }
}
