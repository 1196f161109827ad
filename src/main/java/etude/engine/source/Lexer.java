package etude.engine.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Splits any text into Java tokens. It never fails, since it also sees half-typed lines. */
public final class Lexer {
    static final Set<String> PRIMITIVES = words("boolean byte char short int long float double void");
    static final Set<String> MODIFIERS =
            words("public protected private static final abstract strictfp synchronized native transient volatile");
    private static final Set<String> OTHER_KEYWORDS =
            words("assert break case catch class continue default do else enum"
                    + " extends finally for if implements import instanceof interface new package return super switch this"
                    + " throw throws try while true false null");

    private Lexer() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    public static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                Token token = tokenAt(text, at);
                tokens.add(token);
                at = token.end();
            }
        }
        return tokens;
    }

    /** The tokens without comments. */
    public static List<Token> code(String text) {
        List<Token> tokens = tokens(text);
        tokens.removeIf(token -> token.kind() == Token.Kind.COMMENT);
        return tokens;
    }

    private static Token tokenAt(String text, int start) {
        char first = text.charAt(start);
        if (text.startsWith("//", start)) {
            return token(Token.Kind.COMMENT, text, start, lineEnd(text, start));
        }
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? unclosed(text, start) : token(Token.Kind.COMMENT, text, start, close + 2);
        }
        if (text.startsWith("\"\"\"", start)) {
            int end = closing(text, start, "\"\"\"", false);
            return end < 0 ? unclosed(text, start) : token(Token.Kind.QUOTED, text, start, end);
        }
        if (first == '"' || first == '\'') {
            int end = closing(text, start, String.valueOf(first), true);
            return token(Token.Kind.QUOTED, text, start, end < 0 ? lineEnd(text, start) : end);
        }
        if (!isWordPart(first)) {
            return token(Token.Kind.MARK, text, start, start + Character.charCount(text.codePointAt(start)));
        }
        boolean number = Character.isDigit(first);
        int end = start;
        while (end < text.length() && (isWordPart(text.charAt(end)) || (number && text.charAt(end) == '.'))) {
            end++;
        }
        String word = text.substring(start, end);
        boolean keyword = PRIMITIVES.contains(word) || MODIFIERS.contains(word) || OTHER_KEYWORDS.contains(word);
        return new Token(number ? Token.Kind.NUMBER : keyword ? Token.Kind.KEYWORD : Token.Kind.NAME, start, end, word);
    }

    private static boolean isWordPart(char c) {
        return Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }

    private static int closing(String text, int start, String quote, boolean withinLine) {
        for (int at = start + quote.length(); at < text.length() && !(withinLine && text.charAt(at) == '\n'); at++) {
            if (text.charAt(at) == '\\') {
                at++;
            } else if (text.startsWith(quote, at)) {
                return at + quote.length();
            }
        }
        return -1;
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static Token unclosed(String text, int start) {
        return token(Token.Kind.UNCLOSED, text, start, text.length());
    }

    private static Token token(Token.Kind kind, String text, int start, int end) {
        return new Token(kind, start, end, text.substring(start, end));
    }
}
