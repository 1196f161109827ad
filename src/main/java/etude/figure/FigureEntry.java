package etude.figure;

import etude.text.Message;

/** One entry of a table or a strip. */
public record FigureEntry(Message text, Tone tone) {
    public static final FigureEntry EMPTY = of("");

    public static FigureEntry of(Object value) {
        return of(value, Tone.PLAIN);
    }

    public static FigureEntry of(Object value, Tone tone) {
        return new FigureEntry(value instanceof Message message ? message : Message.verbatim(value), tone);
    }

    /** A value that the last move changed, with the mark that says so without colour. */
    public static FigureEntry changed(Object value) {
        return of(value + "*", Tone.CHANGED);
    }
}
