package etude.engine.source;

import java.util.regex.Pattern;

/** The classes that JShell and we put around the learner's code. */
public final class WrapperNames {
    public static final String EXERCISE_CLASS = "EtudeSubmission";
    private static final Pattern ANY =
            Pattern.compile("(REPL[./])?\\$JShell\\$[0-9]+[A-Z]*[$.]?|" + EXERCISE_CLASS + "[$.]?");

    private WrapperNames() {}

    public static String removedFrom(String text) {
        return ANY.matcher(text).replaceAll("");
    }
}
