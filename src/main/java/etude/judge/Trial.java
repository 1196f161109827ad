package etude.judge;

import etude.engine.Failure;
import etude.engine.Run;
import etude.problem.Instance;
import etude.problem.Ruling;
import etude.text.Message;
import etude.worker.wire.Ending;
import java.util.Optional;

/** One run on one input, judged. The ruling is absent unless the code finished. */
public record Trial(Instance input, Run run, Verdict verdict, Optional<Ruling> ruling) {
    public boolean passed() {
        return verdict == Verdict.ACCEPTED;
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
            case WRONG_ANSWER -> ruling.flatMap(Ruling::objection);
            case TIME_LIMIT -> Optional.of(Message.of(run.ending() == Ending.IDLE ? "judge.idle" : "judge.busy"));
            case MEMORY_LIMIT -> Optional.of(Message.of("judge.memory"));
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
