package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Executable;
import etude.engine.Instrumentation;
import etude.engine.Run;
import etude.engine.Runner;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Ruling;
import etude.problem.Task;
import etude.worker.wire.RunRequest;
import etude.worker.wire.Usage;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Compiled code, with the task that it is meant to do. */
public record Candidate(Problem problem, Task task, Executable code) {
    /** More than any answer needs for each byte of its input, and a margin for debug lines. */
    private static final int OUTPUT_PER_INPUT_BYTE = 100;

    private static final int OUTPUT_MARGIN = 1 << 16;

    /** How far one run may go; {@code mendedSite} is as in {@link RunRequest}. */
    record Limits(int millis, long steps, int mendedSite) {
        static Limits of(int millis) {
            return new Limits(millis, Long.MAX_VALUE, -1);
        }

        Limits mending(int site) {
            return new Limits(millis, steps, site);
        }
    }

    Limits fullLimits() {
        return Limits.of(problem.timeLimitMillis());
    }

    Candidate with(Instrumentation instrumentation) {
        return new Candidate(problem, task, code.with(instrumentation));
    }

    Trial trial(Instance input, Limits limits, Runner runner, Cancellation cancellation) {
        return trial(input, Delivery.USUAL, limits, runner, cancellation);
    }

    /** Another way to hand a program its input, for finding out which way it expects. */
    record Delivery(UnaryOperator<String> layout, boolean asArguments) {
        static final Delivery USUAL = new Delivery(text -> text, false);
    }

    Trial trial(Instance input, Delivery delivery, Limits limits, Runner runner, Cancellation cancellation) {
        List<Object> arguments = task instanceof Task.Exercise exercise
                ? exercise.call().apply(input).arguments()
                : List.of();
        String text = arguments.isEmpty() ? delivery.layout.apply(input.text()) : "";
        List<String> commandLine = delivery.asArguments ? List.of(text.strip().split("\\s+")) : List.of();
        Run run = runner.run(
                code,
                text,
                new RunRequest(arguments, commandLine, limits.millis, limits.steps, limits.mendedSite),
                cancellation);
        if (run.finished()) {
            Ruling ruling = task.check(input, run.answer());
            if (ruling.isRight() || !run.lostAThread()) {
                return new Trial(
                        input, run, ruling.isRight() ? Verdict.ACCEPTED : Verdict.WRONG_ANSWER, Optional.of(ruling));
            }
            return new Trial(input, run.endedByItsException(), Verdict.RUNTIME_ERROR, Optional.empty());
        }
        return new Trial(input, run, verdictOf(run, input), Optional.empty());
    }

    private static Verdict verdictOf(Run run, Instance input) {
        if (run.timedOut()) {
            // Short lines take longer than the time limit to make 64 MB, and the endless printing is the thing to name.
            long printed = run.usage().equals(Usage.UNKNOWN)
                    ? 0
                    : run.usage().printedBytes() + run.usage().filedBytes();
            boolean flooding = printed
                    > OUTPUT_MARGIN
                            + (long) OUTPUT_PER_INPUT_BYTE * input.text().length();
            return flooding ? Verdict.OUTPUT_LIMIT : Verdict.TIME_LIMIT;
        }
        return switch (run.ending()) {
            case OUT_OF_MEMORY -> Verdict.MEMORY_LIMIT;
            case FLOODED -> Verdict.OUTPUT_LIMIT;
            default -> Verdict.RUNTIME_ERROR;
        };
    }
}
