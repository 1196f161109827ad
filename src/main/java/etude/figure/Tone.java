package etude.figure;

/** What a piece of a picture means. Each has a colour, and a mark or a word always says the same. */
public enum Tone {
    PLAIN,
    STRONG,
    /** A label, or something spent or left out. */
    FAINT,
    /** In the window, or on the field. */
    ACTIVE,
    /** Just changed. */
    CHANGED,
    /** Right, or entering. */
    GOOD,
    /** Wrong, or leaving. */
    BAD
}
