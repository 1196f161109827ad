package etude.engine.vary.edit;

import etude.engine.source.Lexer;
import etude.engine.source.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * New text for one stretch. It has as many line ends as the old text, so that every line keeps its number.
 *
 * @param anchor the code around it that can be swapped at run time; empty if the edit must be compiled alone
 */
public record Replacement(TextSpan span, String text, Optional<Anchor> anchor) {
    /** Stands where a person would start a new line. To the compiler it is a space. */
    public static final String SOFT_BREAK = "\f";

    /** Cut down to what differs; empty if nothing does, or if the text cannot be fitted into the old lines. */
    static Optional<Replacement> of(String whole, TextSpan span, String text, Optional<Anchor> anchor) {
        String old = span.in(whole);
        String fitted = lineEnds(text) == lineEnds(old) ? text : onOneLine(text) + "\n".repeat(lineEnds(old));
        return lineEnds(fitted) != lineEnds(old)
                ? Optional.empty()
                : difference(old, fitted)
                        .map(cut -> new Replacement(
                                new TextSpan(span.start() + cut.span.start(), span.start() + cut.span.end()),
                                cut.text,
                                anchor));
    }

    /** What turns one text into another, without the start and the end that they share. */
    public static Optional<Replacement> difference(String old, String changed) {
        int head = Arrays.mismatch(old.toCharArray(), changed.toCharArray());
        if (head < 0) {
            return Optional.empty();
        }
        int tail = 0;
        while (tail < Math.min(old.length(), changed.length()) - head
                && old.charAt(old.length() - 1 - tail) == changed.charAt(changed.length() - 1 - tail)) {
            tail++;
        }
        return Optional.of(new Replacement(
                new TextSpan(head, old.length() - tail),
                changed.substring(head, changed.length() - tail),
                Optional.empty()));
    }

    /** The text of {@code around}, with replacements that lie in it, in order. */
    public static String applyAll(List<Replacement> replacements, String whole, TextSpan around) {
        StringBuilder changed = new StringBuilder();
        int at = around.start();
        for (Replacement replacement : replacements) {
            changed.append(whole, at, replacement.span.start()).append(replacement.text);
            at = replacement.span.end();
        }
        return changed.append(whole, at, around.end()).toString();
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(character -> character == '\n').count();
    }

    /** Comments go, since one could swallow the rest of the line. */
    public static String onOneLine(String text) {
        if (lineEnds(text) == 0) {
            return text;
        }
        StringBuilder line = new StringBuilder();
        int at = 0;
        for (Token token : Lexer.code(text)) {
            String gap = text.substring(at, token.start());
            line.append(lineEnds(gap) == 0 ? gap : " ").append(token.text());
            at = token.end();
        }
        return line.toString();
    }
}
