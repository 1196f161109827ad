package etude.engine.source;

import java.util.List;
import java.util.Optional;

/** Where a long line of Java may be broken: between two tokens, and inside one only if it is too long for a row. */
public final class LineBreaks {
    private final String text;
    private final List<Token> tokens;

    public LineBreaks(String line) {
        text = line;
        tokens = Lexer.tokens(line);
    }

    /** The end of a row that starts at {@code start} and must end by {@code limit}. A space is preferred, if one is near. */
    public int rowEnd(int start, int limit) {
        int middle = (start + limit) / 2;
        int atSpace = start;
        int between = start;
        for (int i = 1; i < tokens.size() && tokens.get(i - 1).end() <= limit; i++) {
            Token before = tokens.get(i - 1);
            if (before.end() < tokens.get(i).start()) {
                atSpace = before.end();
                between = atSpace;
            } else if (mayPart(before, tokens.get(i))) {
                between = before.end();
            }
        }
        if (between > middle) {
            return atSpace > middle ? atSpace : between;
        }
        // What follows is a long comment or string, or else a long name.
        int inText = text.lastIndexOf(' ', limit);
        return inText > middle ? inText : between > start ? between : limit;
    }

    /** Two marks may be one operator, such as {@code <=}; and a row should not start with a comma or a bracket. */
    private static boolean mayPart(Token before, Token after) {
        boolean areMarks = before.kind() == Token.Kind.MARK && after.kind() == Token.Kind.MARK;
        boolean isCall = after.is(".") && !before.is(".");
        return !"()[],;".contains(after.text())
                && (isCall || "([{,;".contains(before.text()) || (!areMarks && !before.is(".")));
    }

    /** The token that a break at this position would cut in two. */
    public Optional<Token> tokenAcross(int position) {
        return tokens.stream()
                .filter(token -> token.start() < position && position < token.end())
                .findFirst();
    }
}
