package etude.debug;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Executable;
import etude.engine.record.RecordableProgram;
import etude.engine.record.StepRecording;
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

/** Runs one program under the recorder, as often as it is asked to. */
final class RecordedRuns {
    /** A small input that takes more steps than this is taken for an endless loop. */
    private static final long STEPS_FOR_SMALL = 20_000_000;

    private static final int TIME_FACTOR = 3;
    private static final int LEAST_MILLIS = 4000;

    final CompiledSolution solution;
    final RecordableProgram program;
    final StepRecording hooks = new StepRecording(false);
    private final Engine engine;
    private final Executable recorded;

    RecordedRuns(Engine engine, CompiledSolution solution, Cancellation cancellation) {
        this.engine = engine;
        this.solution = solution;
        program = engine.withCompiler(compiler -> RecordableProgram.of(solution.code(), compiler), cancellation);
        recorded = program.code().with(hooks);
    }

    /** To the end, or to the limits. */
    RunResult whole(
            TestInput input, RecordRequest request, List<RecordPlan.ModelStage> stages, Cancellation cancellation) {
        long lastStep = input.isSmall() ? STEPS_FOR_SMALL : Long.MAX_VALUE - 1;
        return run(input, request, lastStep, Optional.empty(), stages, cancellation);
    }

    /** The arguments are those of a {@link RecordPlan}. */
    RunResult run(
            TestInput input,
            RecordRequest request,
            long lastStep,
            Optional<Long> checkpointStride,
            List<RecordPlan.ModelStage> stages,
            Cancellation cancellation) {
        StepRecording used = request instanceof RecordRequest.StepReads ? new StepRecording(true) : hooks;
        Executable code = used == hooks ? recorded : program.code().with(used);
        RecordPlan plan = new RecordPlan(used.map(), request, lastStep, checkpointStride, stages);
        // A run that repeats the first must not be cut short before it, so it gets more time.
        int millis = Math.max(LEAST_MILLIS, TIME_FACTOR * solution.problem().timeLimitMillis())
                * (checkpointStride.isPresent() ? TIME_FACTOR : 1);
        return engine.runners()
                .get(0)
                .run(code, solution.inputFor(input), RunSettings.within(millis).recording(plan), cancellation);
    }

    static RecordLog logOf(RunResult run) {
        return run.usage()
                .recorded()
                .filter(log -> log.total() > 0)
                .orElseThrow(() -> new BadInput(
                        run.ending() == Ending.OUT_OF_MEMORY ? "debug.no-memory" : "debug.nothing-recorded"));
    }
}
