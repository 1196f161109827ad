package etude.worker.wire;

import java.util.List;

/** What is asked of one recorded run. Steps are counted from 1. */
public sealed interface RecordRequest {
    /** Consecutive steps, each with the variables in scope. */
    record StepWindow(long from, int count) implements RecordRequest {}

    /** Consecutive steps without their variables, and then the run's last {@code lastCount}. */
    record StepList(long from, int count, int lastCount) implements RecordRequest {}

    /** A window that starts where a search from step {@code from} ends. */
    record FoundWindow(StepSearch search, long from, int count) implements RecordRequest {}

    /** These steps, each with the values that it read. */
    record StepReads(List<Long> steps) implements RecordRequest {}

    /**
     * The writes up to a step that made a value.
     *
     * @param path the indexes and fields that lead from the variable to the value
     * @param withContents whether writes to anything within the value count too
     */
    record WritesTo(long step, String variable, List<String> path, boolean withContents) implements RecordRequest {}

    /** An expression's value after a step. */
    record ValueAt(long step, ExpressionCall expression) implements RecordRequest {}

    /** The first step of a line, from step {@code from} on, after which a condition holds; or else the first of all. */
    record StepWhere(int line, ExpressionCall condition, long from) implements RecordRequest {}
}
