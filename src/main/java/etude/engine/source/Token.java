package etude.engine.source;

/** A piece of Java text from {@code start} up to {@code end}. Each punctuation mark is a token of its own. */
public record Token(Kind kind, int start, int end, String text) {
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        /** A string, a text block or a character. */
        QUOTED,
        COMMENT,
        MARK,
        /** A comment or a text block that runs to the end of the text. */
        UNCLOSED
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    /** +1 for an opening bracket of any kind, -1 for a closing one. */
    public int nesting() {
        return kind != Kind.MARK ? 0 : "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
    }
}
