package etude.debug;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Executable;
import etude.engine.compile.RecordableProgram;
import etude.engine.rewrite.StepRecording;
import etude.engine.run.RunResult;
import etude.judge.CompiledSolution;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.worker.wire.Ending;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.RunSettings;
import etude.worker.wire.StepSearch;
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

    /** Which steps to keep; the rest of a {@link RecordPlan} is the same for every run. */
    record Wanted(
            long from,
            int count,
            int keepLast,
            List<Long> only,
            boolean withVariables,
            Optional<StepSearch> seek,
            Optional<RecordPlan.OriginQuery> origin) {
        static Wanted steps(long from, int count, boolean withVariables) {
            return new Wanted(from, count, 0, List.of(), withVariables, Optional.empty(), Optional.empty());
        }
    }

    RecordedRuns(Engine engine, CompiledSolution solution, Cancellation cancellation) {
        this.engine = engine;
        this.solution = solution;
        program = engine.withCompiler(compiler -> compiler.recordable(solution.code()), cancellation);
        recorded = program.code().with(hooks);
    }

    /** To the end, or to the limits. */
    RunResult whole(TestInput input, Wanted wanted, List<RecordPlan.ModelStage> stages, Cancellation cancellation) {
        return run(input, wanted, 0, input.isSmall() ? STEPS_FOR_SMALL : Long.MAX_VALUE - 1, stages, cancellation);
    }

    RunResult run(
            TestInput input,
            Wanted wanted,
            long stride,
            long lastStep,
            List<RecordPlan.ModelStage> stages,
            Cancellation cancellation) {
        // Only the steps that are picked out one by one get their reads.
        StepRecording used = wanted.only.isEmpty() ? hooks : new StepRecording(true);
        Executable code = used == hooks ? recorded : program.code().with(used);
        RecordPlan plan = new RecordPlan(
                used.map(),
                wanted.from,
                wanted.count,
                wanted.keepLast,
                wanted.only,
                wanted.withVariables,
                stride,
                lastStep,
                wanted.seek,
                wanted.origin,
                stages);
        // A run that repeats the first must not be cut short before it, so it gets more time.
        int millis = Math.max(LEAST_MILLIS, TIME_FACTOR * solution.problem().timeLimitMillis())
                * (stride > 0 ? TIME_FACTOR : 1);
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
