package etude.problem.folder.check;

import etude.problem.AnswerCheck;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.files.TextChunks;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Output;
import etude.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * How an output is compared with the answer, word by word: Kattis's default validator, and testlib's standard
 * checkers.
 *
 * @param absolute how far a number may be from the answer's; negative if there is no such tolerance
 * @param relative the same, as a part of the answer's number
 * @param exactIntegers whether two whole numbers must be equal all the same
 */
public record ComparisonRules(
        boolean caseSensitive, Spacing spacing, double absolute, double relative, boolean exactIntegers)
        implements OutputChecker {
    private static final double NO_TOLERANCE = -1;

    /** What testlib adds to each tolerance. */
    private static final double TESTLIB_MARGIN = 1e-15;

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?+[0-9]++)?+");

    public static final ComparisonRules EXACT_WORDS = words(true, Spacing.ANY);

    /** Which white space must be as in the answer. */
    public enum Spacing {
        ANY,
        LINE_BREAKS,
        ALL_BUT_FINAL_LINE_BREAKS,
        ALL
    }

    private static ComparisonRules words(boolean caseSensitive, Spacing spacing) {
        return new ComparisonRules(caseSensitive, spacing, NO_TOLERANCE, NO_TOLERANCE, false);
    }

    /** The standard checker that the user names. */
    public static ComparisonRules named(String name) {
        return standard(name.replaceAll("^std::|\\.cpp$", ""))
                .orElseThrow(() -> new BadInput("folder.unknown-checker", Printable.of(Printable.cut(name, 40))));
    }

    /** The testlib checker with this name, such as "rcmp6", if it is one that needs no program. */
    public static Optional<ComparisonRules> standard(String name) {
        return Optional.ofNullable(
                switch (name) {
                    // testlib reads a whole number in one spelling only, so equal numbers are equal words.
                    case "wcmp", "ncmp", "icmp", "hcmp" -> EXACT_WORDS;
                    case "yesno", "nyesno" -> words(false, Spacing.ANY);
                    case "lcmp" -> words(true, Spacing.LINE_BREAKS);
                    case "fcmp" -> words(true, Spacing.ALL_BUT_FINAL_LINE_BREAKS);
                    case "acmp", "rcmp" -> numbers(1.5e-6, false);
                    case "rncmp" -> numbers(1.5e-5, false);
                    case "rcmp4" -> numbers(1e-4, true);
                    case "rcmp6", "dcmp" -> numbers(1e-6, true);
                    case "rcmp9" -> numbers(1e-9, true);
                    default -> null;
                });
    }

    private static ComparisonRules numbers(double error, boolean alsoRelative) {
        double tolerance = error + TESTLIB_MARGIN;
        return new ComparisonRules(true, Spacing.ANY, tolerance, alsoRelative ? tolerance : NO_TOLERANCE, false);
    }

    /** The rules for the flags of Kattis's default validator, which were read from {@code file}. */
    public static ComparisonRules ofFlags(List<String> flags, Path file) {
        double absolute = NO_TOLERANCE;
        double relative = NO_TOLERANCE;
        for (Iterator<String> rest = flags.iterator(); rest.hasNext(); ) {
            String flag = rest.next();
            switch (flag) {
                case "case_sensitive", "space_change_sensitive" -> {}
                case "float_absolute_tolerance" -> absolute = tolerance(flag, rest, file);
                case "float_relative_tolerance" -> relative = tolerance(flag, rest, file);
                case "float_tolerance" -> {
                    absolute = tolerance(flag, rest, file);
                    relative = absolute;
                }
                default -> throw Checkers.fault("folder.unknown-flag", file, flag);
            }
        }
        return new ComparisonRules(
                flags.contains("case_sensitive"),
                flags.contains("space_change_sensitive") ? Spacing.ALL : Spacing.ANY,
                absolute,
                relative,
                false);
    }

    public ComparisonRules withExactIntegers() {
        return new ComparisonRules(caseSensitive, spacing, absolute, relative, true);
    }

    private static double tolerance(String flag, Iterator<String> rest, Path file) {
        String value = rest.hasNext() ? rest.next() : "";
        double tolerance = number(value).orElse(NO_TOLERANCE);
        if (tolerance < 0) {
            throw PackageFiles.fault("folder.bad-value", file, flag, value);
        }
        return tolerance;
    }

    /** The word's value, if it is a finite decimal number. */
    public static OptionalDouble number(String word) {
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public boolean hasTolerance() {
        return absolute >= 0 || relative >= 0;
    }

    boolean tolerates(double expected, double actual) {
        double error = Math.abs(expected - actual);
        return error <= absolute || (relative >= 0 && error <= relative * Math.abs(expected));
    }

    @Override
    public AnswerCheck check(Path input, Path answer, Output output) {
        return compare(answer, output).check();
    }

    @Override
    public OptionalLong rightWords(Path answer, Output output) {
        return OptionalLong.of(compare(answer, output).rightWords());
    }

    @Override
    public AnswerCheck check(Message test, String input, Output answer, Output output) {
        return compare(answer, output).check();
    }

    @Override
    public OptionalLong rightWords(Output answer, Output output) {
        return OptionalLong.of(compare(answer, output).rightWords());
    }

    private WordComparison.Compared compare(Output answer, Output output) {
        try {
            return new WordComparison(
                            this, new WordCursor(TextChunks.of(answer)), new WordCursor(TextChunks.of(output)))
                    .result();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private WordComparison.Compared compare(Path answer, Output output) {
        try (TextChunks expected = TextChunks.of(answer);
                TextChunks actual = TextChunks.of(output)) {
            return new WordComparison(this, new WordCursor(expected), new WordCursor(actual)).result();
        } catch (IOException e) {
            throw PackageFiles.unreadable(answer, e);
        }
    }
}
