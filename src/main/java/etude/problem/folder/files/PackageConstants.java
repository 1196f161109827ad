package etude.problem.folder.files;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that a Kattis package names once, and puts into its statement, checker and settings. */
public record PackageConstants(Map<String, String> values) {
    public static final PackageConstants NONE = new PackageConstants(Map.of());
    private static final Pattern USE = Pattern.compile("\\{\\{([\\w.]+)}}|\\\\constant\\{([\\w.]+)}");

    /** An unknown name stays as it is, since double braces are also C++. */
    public String fillIn(String text) {
        return USE.matcher(text)
                .replaceAll(use -> Matcher.quoteReplacement(
                        values.getOrDefault(use.group(use.group(1) == null ? 2 : 1), use.group())));
    }
}
