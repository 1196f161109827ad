package etude.figure;

import etude.text.Message;

/** One entry of a table or a strip. */
public record Cell(Message text, Tone tone) {
    public static final Cell EMPTY = of("");

    public static Cell of(Object value) {
        return of(value, Tone.PLAIN);
    }

    public static Cell of(Object value, Tone tone) {
        return new Cell(value instanceof Message message ? message : Message.verbatim(value), tone);
    }

    /** A value that the last move changed, with the mark that says so without colour. */
    public static Cell changed(Object value) {
        return of(value + "*", Tone.CHANGED);
    }
}
