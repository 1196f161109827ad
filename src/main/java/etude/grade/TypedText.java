package etude.grade;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that a pupil typed into a web form, from the page in which Moodle or Canvas hands it on. */
final class TypedText {
    private static final Pattern ENTITY = Pattern.compile("&(?:#([0-9]{1,6})|#[xX]([0-9a-fA-F]{1,5})|([a-z]{2,4}));");
    private static final Map<String, String> NAMED =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

    /** Lines for the teacher above and below the program, which have none of Java's marks. */
    private static final Pattern GREETING = Pattern.compile(
            "(?m)\\A[^;{}]*?^(?=\\h*(/[/*]|(package|import|public|final|class|interface|enum|record|static|void)\\b))");

    private static final Pattern FAREWELL = Pattern.compile("}\\h*\\n[^;{}*]*+\\z");

    private TypedText() {}

    static String of(String html) {
        String text = html
                // Canvas puts the assignment's title above the text.
                .replaceFirst("(?is)^.*?<body[^<>]*>(\\s*<h1>[^<]*</h1>)?", "")
                .replaceAll("(?i)(<br\\b[^<>]*>\\s*?)?(</(p|div|pre|li|h[1-6])>)\n?|<br\\b[^<>]*>\n?", "\n")
                .replaceAll("</?[a-zA-Z][^<>]*>", "");
        String typed = ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(decoded(entity)))
                .replace('\u00a0', ' ')
                .strip();
        return FAREWELL.matcher(GREETING.matcher(typed).replaceFirst("")).replaceFirst("}");
    }

    private static String decoded(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), entity.group());
        }
        return Character.toString(
                entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16));
    }
}
