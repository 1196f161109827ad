package etude.judge;

import etude.engine.run.Failure;
import etude.engine.run.RunResult;
import etude.problem.AnswerCheck;
import etude.problem.TestInput;
import etude.text.Message;
import etude.worker.wire.Ending;
import java.util.Optional;

/** One run on one input, judged. The answer's check is absent unless the code finished. */
public record JudgedRun(TestInput input, RunResult run, Verdict verdict, Optional<AnswerCheck> check) {
    public boolean passed() {
        return verdict == Verdict.ACCEPTED;
    }

    /** Whether it went on and on, until it ran out of time, output or memory. */
    public boolean ranAway() {
        return run.timedOut()
                || verdict == Verdict.OUTPUT_LIMIT
                || (verdict == Verdict.MEMORY_LIMIT && run.usage().steps() > 1_000_000);
    }

    /** The exception, or the place at which the code was stopped. */
    public Optional<Failure> failure() {
        return Optional.of(run.failure())
                .filter(failure -> !run.finished()
                        && !(failure.frames().isEmpty() && failure.type().isEmpty()));
    }

    /** What went wrong, in a sentence; none of it quotes a hidden test unless the verdict is a wrong answer. */
    public Optional<Message> complaint() {
        Failure failure = run.failure();
        return switch (verdict) {
            case ACCEPTED, COMPILE_ERROR -> Optional.empty();
            case WRONG_ANSWER -> check.flatMap(AnswerCheck::objection);
            case TIME_LIMIT -> Optional.of(Message.of(run.ending() == Ending.IDLE ? "judge.idle" : "judge.busy"));
            case MEMORY_LIMIT -> Optional.of(Message.of("judge.memory", run.memoryMegabytes()));
            case OUTPUT_LIMIT -> Optional.of(Message.of("judge.flood"));
            case RUNTIME_ERROR ->
                Optional.of(
                        switch (run.ending()) {
                            case THREW -> failure.advice().orElse(Message.of("judge.threw", failure.type()));
                            case STOPPED -> Message.of("judge.method-exits");
                            default -> Message.of("judge.exit-status", run.exitStatus());
                        });
        };
    }
}
