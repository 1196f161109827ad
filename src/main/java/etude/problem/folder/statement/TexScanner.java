package etude.problem.folder.statement;

/** Reads TeX source piece by piece, and keeps the place in it. */
final class TexScanner {
    private final String tex;
    private int position;

    TexScanner(String tex) {
        this.tex = tex;
    }

    boolean hasMore() {
        return position < tex.length();
    }

    boolean isAt(String start) {
        return tex.startsWith(start, position);
    }

    char takeChar() {
        return tex.charAt(position++);
    }

    boolean take(String start) {
        boolean found = isAt(start);
        position += found ? start.length() : 0;
        return found;
    }

    /** The source up to {@code end}, which is passed over. */
    String until(String end) {
        int found = tex.indexOf(end, position);
        String passed = tex.substring(position, found < 0 ? tex.length() : found);
        position = found < 0 ? tex.length() : found + end.length();
        return passed;
    }

    String spaces() {
        int start = position;
        while (hasMore() && Character.isWhitespace(tex.charAt(position))) {
            position++;
        }
        return tex.substring(start, position);
    }

    String option() {
        return take("[") ? until("]") : "";
    }

    String environment() {
        spaces();
        return take("{") ? until("}") : "";
    }

    /** A star after a name belongs to it only if {@code mayBeStarred}: in a formula it is a sign. */
    String commandName(boolean mayBeStarred) {
        int start = position;
        while (hasMore() && tex.charAt(position) < 128 && Character.isLetter(tex.charAt(position))) {
            position++;
        }
        if (position == start) {
            return hasMore() ? String.valueOf(takeChar()) : "";
        }
        String name = tex.substring(start, position);
        if (mayBeStarred) {
            take("*");
        }
        return name;
    }

    /** Whether the command that was just read directly follows a letter or a digit. */
    boolean hasLetterOrDigitBefore(String command) {
        int before = position - command.length() - 2;
        return before >= 0 && Character.isLetterOrDigit(tex.charAt(before));
    }

    /** Passes over the first branch of a conditional, if it has two. */
    void skipToElse() {
        int other = tex.indexOf("\\else", position);
        position = other >= 0 && other < tex.indexOf("\\fi", position) ? other : position;
    }
}
