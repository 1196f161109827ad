package etude.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Étude's special characters, spelled in ASCII. */
public final class PlainMarks {
    private static final String FANCY = "─━█░▼▶◀↵↑↓✓✗·│×–—−«»“”‘’É•‹›├┤┄";
    private static final String ASCII = "-=#.v></^v+x.|x---\"\"\"\"''E*<>||~";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Map<Character, String> SPELLED =
            Map.of('…', "...", '≤', "<=", '≥', ">=", '≠', "!=", '→', "->", '←', "<-", '≈', "~", '№', "No.", '÷', "/");

    private PlainMarks() {}

    public static boolean areNeededIn(Charset charset) {
        return !charset.equals(StandardCharsets.UTF_8) && !charset.newEncoder().canEncode(FANCY + SUPERSCRIPTS);
    }

    public static String of(String text) {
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
}
