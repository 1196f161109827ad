package etude.console.command;

import java.util.OptionalLong;

/** Something that /step, /back, /at and /play move through: the model's frames, or the learner's own steps. */
public interface Stepper {
    /** Backwards if {@code count} is negative. */
    void move(long count);

    void moveAt(OptionalLong place);

    void moveOver();

    void moveToNextTurn();

    void play();
}
