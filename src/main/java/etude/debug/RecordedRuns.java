package etude.debug;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.record.ProbedProgram;
import etude.engine.record.RecordableProgram;
import etude.engine.run.RunResult;
import etude.judge.CompiledSolution;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.worker.wire.Ending;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.RecordRequest;
import etude.worker.wire.RunSettings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Runs one program under the recorder, as often as it is asked to. */
final class RecordedRuns {
    /** A small input that takes more steps than this is taken for an endless loop, unless a plain run of it ends. */
    private static final long STEPS_FOR_SMALL = 20_000_000;

    private static final RunSettings PLAIN_TRIAL = RunSettings.within(1000, 300_000_000);
    private static final long NO_LIMIT = Long.MAX_VALUE - 1;
    private static final int TIME_FACTOR = 3;
    private static final int LEAST_MILLIS = 4000;

    final CompiledSolution solution;
    final RecordableProgram program;
    final Engine engine;

    RecordedRuns(Engine engine, CompiledSolution solution, Cancellation cancellation) {
        this.engine = engine;
        this.solution = solution;
        program = engine.withCompiler(compiler -> RecordableProgram.of(solution.code(), compiler), cancellation);
    }

    /** To the end, or to the limits. */
    RunResult whole(
            TestInput input, RecordRequest request, List<RecordPlan.ModelStage> stages, Cancellation cancellation) {
        RunResult run = upTo(input.isSmall() ? STEPS_FOR_SMALL : NO_LIMIT, input, request, stages, cancellation);
        try {
            return reachedStepLimit(run) && endsWhenPlain(input, cancellation)
                    ? upTo(NO_LIMIT, input, request, stages, cancellation)
                    : run;
        } catch (CancellationException ctrlC) {
            return run;
        }
    }

    static boolean reachedStepLimit(RunResult run) {
        return run.ending() == Ending.STOPPED
                && run.usage()
                        .recorded()
                        .filter(log -> log.total() == STEPS_FOR_SMALL)
                        .isPresent();
    }

    private boolean endsWhenPlain(TestInput input, Cancellation cancellation) {
        Ending ending = engine.runners()
                .get(0)
                .run(solution.code(), solution.inputFor(input), PLAIN_TRIAL, cancellation)
                .ending();
        return ending == Ending.RETURNED || ending == Ending.EXITED || ending == Ending.THREW;
    }

    RunResult upTo(
            long lastStep,
            TestInput input,
            RecordRequest request,
            List<RecordPlan.ModelStage> stages,
            Cancellation cancellation) {
        ProbedProgram probed = program.probed();
        RecordPlan plan = new RecordPlan(probed.probes().map(), request, lastStep, Optional.empty(), stages);
        return run(probed, input, plan, millis(), cancellation);
    }

    /** The time that a first run gets. */
    int millis() {
        return Math.max(LEAST_MILLIS, TIME_FACTOR * solution.problem().timeLimitMillis());
    }

    RunResult run(ProbedProgram probed, TestInput input, RecordPlan plan, int millis, Cancellation cancellation) {
        return engine.runners()
                .get(0)
                .run(
                        probed.code(),
                        solution.inputFor(input),
                        RunSettings.within(millis).recording(plan),
                        cancellation);
    }

    static RecordLog logOf(RunResult run) {
        return run.usage()
                .recorded()
                .orElseThrow(() -> new BadInput(
                        run.ending() == Ending.OUT_OF_MEMORY ? "debug.no-memory" : "debug.nothing-recorded"));
    }
}
