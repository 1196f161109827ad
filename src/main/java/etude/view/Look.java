package etude.view;

import etude.text.Language;
import etude.text.Message;
import java.util.Map;

/**
 * How things are to be shown.
 *
 * @param plain whether pictures and punctuation are ASCII, as for a screen reader
 */
public record Look(int width, boolean color, boolean plain, Language language) {
    private static final int NARROWEST = 40;
    private static final int WIDEST = 200;
    private static final String FANCY = "─━█░▼↑↓✓✗·│×–—−«»“”‘’É•‹›├┤┄";
    private static final String ASCII = "-=#.v^v+x.|x---\"\"\"\"''E*<>||~";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Map<Character, String> SPELLED =
            Map.of('…', "...", '≤', "<=", '≥', ">=", '≠', "!=", '→', "->", '←', "<-", '≈', "~", '№', "No.", '÷', "/");

    public Look {
        width = Math.max(NARROWEST, Math.min(WIDEST, width));
        color &= !plain;
    }

    public Look withWidth(int columns) {
        return new Look(columns, color, plain, language);
    }

    public Look in(Language other) {
        return new Look(width, color, plain, other);
    }

    public String text(Message message) {
        return own(message.in(language));
    }

    public String text(String key, Object... arguments) {
        return text(Message.of(key, arguments));
    }

    /** Étude's own text, with its special characters spelled in ASCII if need be. */
    String own(String text) {
        if (!plain) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (SUPERSCRIPTS.indexOf(c) >= 0) {
                ascii.append(i > 0 && SUPERSCRIPTS.indexOf(text.charAt(i - 1)) >= 0 ? "" : "^")
                        .append(SUPERSCRIPTS.indexOf(c));
            } else if (c == '·' && i > 0 && i + 1 < text.length()) {
                // Between words it separates, and between numbers it multiplies.
                ascii.append(text.charAt(i - 1) == ' ' ? '|' : '*');
            } else {
                ascii.append(
                        FANCY.indexOf(c) >= 0
                                ? String.valueOf(ASCII.charAt(FANCY.indexOf(c)))
                                : SPELLED.getOrDefault(c, String.valueOf(c)));
            }
        }
        return ascii.toString();
    }

    String repeat(char glyph, int count) {
        return own(String.valueOf(glyph)).repeat(Math.max(0, count));
    }
}
