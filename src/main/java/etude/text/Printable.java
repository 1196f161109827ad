package etude.text;

/** Makes text from outside safe to put on a terminal. */
public final class Printable {
    private Printable() {}

    /** A message for where nothing wraps it, so that its spaces need not be non-breaking. */
    public static String plain(Message message, Language language) {
        return of(message.in(language)).replace('\u00a0', ' ');
    }

    /** The text with control codes spelled out, so that none can move the cursor or change colours. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                safe.append("    ");
            } else if (c < ' ' && c != '\n') {
                safe.append('^').append((char) (c + '@'));
            } else if ((c >= 0x7f && c < 0xa0) || (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                safe.append(String.format("\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** The text, ending in an ellipsis if it had to be cut to {@code limit} characters. */
    public static String cut(String text, int limit) {
        return text.length() <= limit ? text : text.substring(0, Math.max(0, limit - 1)) + "…";
    }
}
