package etude.text;

import java.util.regex.Pattern;

/** Writing Markdown. */
public final class Markdown {
    private Markdown() {}

    /** Adds a fenced block that nothing in {@code content} can end early. */
    public static void fence(StringBuilder text, String info, String content) {
        int longest = Pattern.compile("`+")
                .matcher(content)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        text.append('\n')
                .append(fence)
                .append(info)
                .append('\n')
                .append(content)
                .append('\n')
                .append(fence)
                .append('\n');
    }
}
