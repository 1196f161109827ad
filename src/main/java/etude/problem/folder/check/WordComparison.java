package etude.problem.folder.check;

import etude.problem.AnswerCheck;
import etude.text.Message;
import etude.text.Printable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One pass over an answer and an output. */
final class WordComparison {
    private static final int SHOWN = 40;
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+");
    private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][-+]?[0-9]{4}");

    private final ComparisonRules rules;
    private final WordCursor answer;
    private final WordCursor output;
    private boolean linesDiffer;

    WordComparison(ComparisonRules rules, WordCursor answer, WordCursor output) {
        this.rules = rules;
        this.answer = answer;
        this.output = output;
    }

    record Compared(AnswerCheck check, long rightWords) {}

    Compared result() throws IOException {
        AnswerCheck first = AnswerCheck.right();
        boolean more = true;
        while (more && first.isRight()) {
            more = answer.advance();
            boolean printed = output.advance();
            if (more && printed) {
                first = comparePieces();
            } else if (more || printed) {
                first = oneEnded(more);
            } else if (!endsAlike()) {
                first = AnswerCheck.wrong("folder.spacing", output.line());
            }
        }
        if (first.isRight()) {
            List<Message> notes = linesDiffer ? List.of(Message.of("folder.lines-differ")) : List.of();
            return new Compared(new AnswerCheck.Right(notes), output.words());
        }
        long rightWords = Math.max(0, Math.max(answer.words(), output.words()) - 1);
        return new Compared(first instanceof AnswerCheck.Wrong wrong ? withCounts(wrong) : first, rightWords);
    }

    private AnswerCheck withCounts(AnswerCheck.Wrong wrong) throws IOException {
        // A prompt or a lost line shifts all that follows, and only the counts tell that from a wrong value.
        long expected = countAll(answer);
        long actual = countAll(output);
        return expected == actual
                ? wrong
                : malformed(wrong.reason().and(Message.of("folder.word-counts", actual, expected)));
    }

    private static long countAll(WordCursor cursor) throws IOException {
        boolean more = true;
        while (more) {
            more = cursor.advance();
        }
        return cursor.words();
    }

    private AnswerCheck oneEnded(boolean answerGoesOn) {
        if (!(answerGoesOn ? answer : output).startsWord()) {
            return AnswerCheck.wrong("folder.word-length", output.words());
        }
        if (!answerGoesOn) {
            return malformed(Message.of("folder.extra", output.line(), shown(output.piece(), 0), answer.words()));
        }
        return malformed(
                output.words() == 0
                        ? Message.of("problem.empty")
                        : Message.of("folder.missing", output.words(), shown(answer.piece(), 0)));
    }

    private AnswerCheck comparePieces() {
        if (answer.startsWord() != output.startsWord()) {
            return AnswerCheck.wrong("folder.word-length", Math.min(answer.words(), output.words()));
        }
        AnswerCheck check = answer.hasPieceOf(output) ? AnswerCheck.right() : compare(answer.piece(), output.piece());
        linesDiffer |= answer.startsLine() != output.startsLine();
        boolean spacedAlike = switch (rules.spacing()) {
            case ANY -> true;
            case LINE_BREAKS -> answer.line() == output.line();
            case ALL, ALL_BUT_FINAL_LINE_BREAKS -> answer.hasGapOf(output);
        };
        return check.isRight() && !spacedAlike ? AnswerCheck.wrong("folder.spacing", output.line()) : check;
    }

    private boolean endsAlike() {
        return switch (rules.spacing()) {
            case ANY, LINE_BREAKS -> true;
            case ALL -> answer.hasGapOf(output);
            case ALL_BUT_FINAL_LINE_BREAKS ->
                answer.gap().split("\n", 2)[0].equals(output.gap().split("\n", 2)[0]);
        };
    }

    private AnswerCheck compare(String expected, String actual) {
        int common = commonLength(expected, actual);
        if (common == expected.length() && common == actual.length()) {
            return AnswerCheck.right();
        }
        OptionalDouble wanted = answer.isWholeWord() ? ComparisonRules.number(expected) : OptionalDouble.empty();
        if (wanted.isPresent()) {
            OptionalDouble given = ComparisonRules.number(actual);
            if (given.isEmpty()) {
                return malformed(difference("folder.not-a-number", expected, actual));
            }
            boolean areIntegers = INTEGER.matcher(expected).matches()
                    && INTEGER.matcher(actual).matches();
            if (rules.hasTolerance() && !(areIntegers && rules.exactIntegers())) {
                return rules.tolerates(wanted.getAsDouble(), given.getAsDouble())
                        ? AnswerCheck.right()
                        : wrong(difference("folder.too-far", expected, actual));
            }
            Optional<AnswerCheck> close = nearMiss(expected, actual);
            if (close.isPresent()) {
                return close.get();
            }
        }
        boolean onlyCase = rules.caseSensitive() && expected.equalsIgnoreCase(actual);
        return wrong(difference(onlyCase ? "folder.other-case" : "folder.other-word", expected, actual));
    }

    /** For two numbers that only a tolerance would let pass. */
    private Optional<AnswerCheck> nearMiss(String expected, String actual) {
        if (HUGE_EXPONENT.matcher(expected).find()
                || HUGE_EXPONENT.matcher(actual).find()) {
            return Optional.empty();
        }
        BigDecimal wanted = new BigDecimal(expected);
        BigDecimal given = new BigDecimal(actual);
        if (wanted.compareTo(given) == 0) {
            Message spelling = difference("folder.other-spelling", expected, actual);
            return Optional.of(malformed(wanted.scale() > 0 ? withTolerantChecker(spelling, wanted, given) : spelling));
        }
        return differOnlyInRounding(wanted, given)
                ? Optional.of(
                        wrong(withTolerantChecker(difference("folder.rounding", expected, actual), wanted, given)))
                : Optional.empty();
    }

    /** One is the other with fewer decimals, or they are no further apart than the errors of doubles put them. */
    private static boolean differOnlyInRounding(BigDecimal wanted, BigDecimal given) {
        BigDecimal gap = wanted.subtract(given).abs();
        int decimals = Math.min(wanted.scale(), given.scale());
        boolean isRounded = decimals > 0 && isAtMost(gap, BigDecimal.valueOf(5, decimals + 1));
        boolean isTiny = isAtMost(gap, BigDecimal.valueOf(1, 6))
                && isAtMost(
                        gap, BigDecimal.valueOf(1, decimals).max(wanted.abs().movePointLeft(6)));
        return isRounded
                || isTiny
                || (wanted.scale() > 0 && isAtMost(gap, wanted.abs().movePointLeft(12)));
    }

    private static boolean isAtMost(BigDecimal number, BigDecimal limit) {
        return number.compareTo(limit) <= 0;
    }

    private static Message withTolerantChecker(Message reason, BigDecimal wanted, BigDecimal given) {
        return Stream.of("rcmp6", "rcmp4")
                .filter(name -> ComparisonRules.named(name).tolerates(wanted.doubleValue(), given.doubleValue()))
                .findFirst()
                .map(name -> reason.and(Message.of("folder.allow-error", name)))
                .orElse(reason);
    }

    private int commonLength(String expected, String actual) {
        int length = 0;
        while (length < Math.min(expected.length(), actual.length())
                && folded(expected.charAt(length)) == folded(actual.charAt(length))) {
            length++;
        }
        return length;
    }

    /** The formats ignore the case of Latin letters only. */
    private char folded(char c) {
        return !rules.caseSensitive() && c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
    }

    private Message difference(String key, String expected, String actual) {
        int common = commonLength(expected, actual);
        int from = common < SHOWN - 1 ? 0 : common - SHOWN / 2;
        return Message.of(key, output.line(), shown(actual, from), shown(expected, from));
    }

    private static String shown(String word, int from) {
        return Printable.of(Printable.cut((from > 0 ? "…" : "") + word.substring(from), SHOWN));
    }

    private static AnswerCheck wrong(Message reason) {
        return new AnswerCheck.Wrong(reason, Optional.empty());
    }

    private static AnswerCheck malformed(Message reason) {
        return new AnswerCheck.Malformed(reason, Optional.empty());
    }
}
