package etude.worker.wire;

import java.util.Optional;

/**
 * What became of a run or a cell.
 *
 * @param code the exit status, or the id of the unresolved method
 * @param thrown the exception, or where the code was when it was stopped
 * @param spent whether the worker must be replaced
 * @param value that of a cell, if it has one
 */
public record ExecutionReport(
        Ending ending,
        int code,
        ExceptionTrace thrown,
        boolean spent,
        RunUsage usage,
        RunOutput output,
        Optional<ValuePreview> value)
        implements Reply {
    public static ExecutionReport of(Ending ending, int code, ExceptionTrace thrown, boolean spent) {
        return new ExecutionReport(ending, code, thrown, spent, RunUsage.UNKNOWN, RunOutput.IN_FILES, Optional.empty());
    }

    /** Stands for the report of a worker that gave none. */
    public static ExecutionReport lost(Ending ending, int code) {
        return of(ending, code, ExceptionTrace.NONE, true);
    }

    public ExecutionReport with(RunUsage measured, RunOutput written, Optional<ValuePreview> result) {
        return new ExecutionReport(ending, code, thrown, spent, measured, written, result);
    }
}
