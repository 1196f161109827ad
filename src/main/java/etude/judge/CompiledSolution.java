package etude.judge;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.rewrite.Instrumentation;
import etude.engine.run.RunInput;
import etude.engine.run.RunResult;
import etude.engine.run.SubmissionRunner;
import etude.problem.AnswerCheck;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import etude.worker.wire.RunUsage;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Compiled code, with the task that it is meant to do. */
public record CompiledSolution(Problem problem, Task task, Executable code) {
    /** More than any answer needs for each byte of its input, and a margin for debug lines. */
    private static final int OUTPUT_PER_INPUT_BYTE = 100;

    private static final int OUTPUT_MARGIN = 1 << 16;

    public RunSettings fullLimits() {
        return RunSettings.within(problem.timeLimitMillis());
    }

    public CompiledSolution with(Instrumentation instrumentation) {
        return new CompiledSolution(problem, task, code.with(instrumentation));
    }

    /** For many quick runs. It may be faster than on a contest judge, so it never decides on a time limit. */
    public CompiledSolution restartable() {
        return new CompiledSolution(problem, task, code.restartable());
    }

    public JudgedRun trial(TestInput input, RunSettings limits, SubmissionRunner runner, Cancellation cancellation) {
        return trial(input, Delivery.USUAL, limits, runner, cancellation);
    }

    /** Another way to hand a program its input, for finding out which way it expects. */
    public record Delivery(UnaryOperator<String> layout, boolean asArguments) {
        static final Delivery USUAL = new Delivery(text -> text, false);
    }

    public JudgedRun trial(
            TestInput input,
            Delivery delivery,
            RunSettings limits,
            SubmissionRunner runner,
            Cancellation cancellation) {
        Task.Posed posed = task.pose(input);
        RunInput given = inputFor(input, posed.arguments());
        if (!delivery.equals(Delivery.USUAL)) {
            String text = delivery.layout.apply(input.text());
            given = given.delivering(
                    text, delivery.asArguments ? List.of(text.strip().split("\\s+")) : List.of());
        }
        RunResult run = runner.run(code, given, limits, cancellation);
        if (run.finished()) {
            AnswerCheck check = posed.checker().apply(run.answer());
            if (check.isRight() || !run.lostAThread()) {
                return new JudgedRun(
                        input, run, check.isRight() ? Verdict.ACCEPTED : Verdict.WRONG_ANSWER, Optional.of(check));
            }
            return new JudgedRun(input, run.endedByItsException(), Verdict.RUNTIME_ERROR, Optional.empty());
        }
        return new JudgedRun(input, run, verdictOf(run, input), Optional.empty());
    }

    public RunInput inputFor(TestInput input) {
        return inputFor(input, task.pose(input).arguments());
    }

    private RunInput inputFor(TestInput input, List<Object> arguments) {
        return new RunInput(
                arguments.isEmpty() ? input::open : InputStream::nullInputStream,
                arguments,
                List.of(),
                new RunInput.Workplace(problem.memoryMegabytes(), problem.inputFile(), problem.outputFile()));
    }

    private static Verdict verdictOf(RunResult run, TestInput input) {
        if (run.timedOut()) {
            // Endless printing of short lines runs out of time before it reaches 64 MB, and is still an output limit.
            long printed = run.usage().equals(RunUsage.UNKNOWN)
                    ? 0
                    : run.usage().printedBytes() + run.usage().filedBytes();
            boolean flooding = input.modelled().isPresent()
                    && printed
                            > OUTPUT_MARGIN
                                    + (long) OUTPUT_PER_INPUT_BYTE
                                            * input.text().length();
            return flooding ? Verdict.OUTPUT_LIMIT : Verdict.TIME_LIMIT;
        }
        return switch (run.ending()) {
            case OUT_OF_MEMORY -> Verdict.MEMORY_LIMIT;
            case FLOODED -> Verdict.OUTPUT_LIMIT;
            default -> Verdict.RUNTIME_ERROR;
        };
    }
}
