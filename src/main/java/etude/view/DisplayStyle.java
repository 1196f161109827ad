package etude.view;

import etude.text.Language;
import etude.text.Message;
import etude.text.PlainMarks;

/**
 * How things are to be shown.
 *
 * @param plain whether pictures and punctuation are ASCII, as for a screen reader
 */
public record DisplayStyle(int width, boolean color, boolean plain, Language language) {
    private static final int NARROWEST = 40;
    private static final int WIDEST = 200;

    public DisplayStyle {
        width = Math.max(NARROWEST, Math.min(WIDEST, width));
        color &= !plain;
    }

    public DisplayStyle withWidth(int columns) {
        return new DisplayStyle(columns, color, plain, language);
    }

    public DisplayStyle in(Language other) {
        return new DisplayStyle(width, color, plain, other);
    }

    public String text(Message message) {
        return own(message.in(language));
    }

    public String text(String key, Object... arguments) {
        return text(Message.of(key, arguments));
    }

    /** Étude's own text, with its special characters spelled in ASCII if need be. */
    public String own(String text) {
        return plain ? PlainMarks.of(text) : text;
    }

    String repeat(char glyph, int count) {
        return own(String.valueOf(glyph)).repeat(Math.max(0, count));
    }
}
