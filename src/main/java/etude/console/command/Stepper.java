package etude.console.command;

/** Something that /step, /back, /at and /play move through: the model's frames, or the learner's own steps. */
public interface Stepper {
    /** Backwards if {@code count} is negative. */
    void move(long count);

    /** {@code place} is all that was typed after /at. */
    void moveAt(String place);

    void moveOver();

    void moveOut();

    void moveByTurns(long turns);

    void play();
}
