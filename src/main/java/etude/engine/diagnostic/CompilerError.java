package etude.engine.diagnostic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.Diag;

/** An error as javac or JShell gives it; the position is in the text that was compiled. */
public record CompilerError(String code, String message, int position) {
    private static final Pattern MISSING =
            Pattern.compile("(?U)symbol:\\s+(\\w+) (?:<.*?>)?([\\w$]+)|^(package) ([\\w$]+)");
    private static final Pattern MISCALLED = Pattern.compile("(?U)^(?:method|no suitable method found for) ([\\w$]+)");

    /** A name that the compiler could not find. */
    public record MissingName(String name, boolean isMethod) {}

    public static List<CompilerError> of(Stream<Diag> found) {
        return found.filter(Diag::isError)
                .map(diag -> new CompilerError(
                        diag.getCode(), diag.getMessage(Locale.ENGLISH), (int) Math.max(0, diag.getPosition())))
                .toList();
    }

    public Optional<MissingName> missingName() {
        Matcher found = MISSING.matcher(message);
        if (!(code.startsWith("compiler.err.cant.resolve") || code.equals("compiler.err.doesnt.exist"))
                || !found.find()) {
            return Optional.empty();
        }
        return Optional.of(
                found.group(1) == null
                        ? new MissingName(found.group(4), false)
                        : new MissingName(found.group(2), found.group(1).equals("method")));
    }

    /** Whether the missing name follows a dot, where no declaration or import of ours could supply it. */
    public boolean isAboutMember(String compiled) {
        return code.startsWith("compiler.err.cant.resolve") && compiled.startsWith(".", position);
    }

    /** A method that exists, but not for these arguments. */
    public Optional<MissingName> missingOverload() {
        Matcher found = MISCALLED.matcher(message);
        return code.startsWith("compiler.err.cant.apply.symbol") && found.find()
                ? Optional.of(new MissingName(found.group(1), true))
                : Optional.empty();
    }
}
