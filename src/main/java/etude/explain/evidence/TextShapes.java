package etude.explain.evidence;

import etude.engine.vary.edit.Replacement;
import etude.text.Printable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a program's words may differ from the right ones. {@code answerWords} are all that answers use. */
record TextShapes(Set<String> answerWords) {

    private static final int SHOWN = 40;

    /** What is left of each text once the words that both start with, and both end with, are gone. */
    private record Middles(List<String> actual, List<String> expected) {

        static Middles of(Difference d) {
            List<String> actual = d.actual.get(0);
            List<String> expected = d.expected.get(0);
            int shorter = Math.min(actual.size(), expected.size());
            int start = 0;
            while (start < shorter && actual.get(start).equals(expected.get(start))) {
                start++;
            }
            int end = 0;
            while (start + end < shorter
                    && actual.get(actual.size() - 1 - end).equals(expected.get(expected.size() - 1 - end))) {
                end++;
            }
            return new Middles(
                    actual.subList(start, actual.size() - end), expected.subList(start, expected.size() - end));
        }
    }

    List<Function<Difference, Optional<Finding>>> all() {
        return List.of(this::otherWords, TextShapes::severalAnswers, TextShapes::noAnswer);
    }

    /** A word that is the right answer elsewhere, as NO for YES, is a wrong decision and no misspelling. */
    private Optional<Finding> otherWords(Difference d) {
        Middles middles = Middles.of(d);
        if (Stream.concat(middles.actual.stream(), middles.expected.stream())
                .anyMatch(word -> word.matches("[-+]?[0-9].*"))) {
            return Optional.empty();
        }
        String actual = shown(middles.actual);
        String expected = shown(middles.expected);
        if (middles.actual.isEmpty()) {
            return RowShapes.when(
                    middles.expected.size() < d.expected.get(0).size() && middles.expected.size() > 1,
                    "misspelt-output",
                    "words-missing",
                    expected);
        }
        boolean isAnotherAnswer = middles.expected.size() == d.expected.get(0).size() && !areAlike(actual, expected);
        return answerWords.containsAll(middles.actual) || isAnotherAnswer
                ? Optional.empty()
                : RowShapes.when(
                        true,
                        "misspelt-output",
                        middles.expected.isEmpty() ? "words-extra" : "words-other",
                        actual,
                        expected);
    }

    /** Whether at least half of their letters agree, from the two ends. */
    private static boolean areAlike(String one, String other) {
        return Replacement.difference(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT))
                .filter(differing -> 2 * differing.text().length() > other.length())
                .isEmpty();
    }

    /** The output is longer than the answer by whole repeats of the answer's last sentence, with other numbers in it. */
    private static Optional<Finding> severalAnswers(Difference d) {
        List<String> actual = masked(d.actual.get(0));
        List<String> expected = masked(d.expected.get(0));
        int extra = actual.size() - expected.size();
        boolean repeats = extra > 0
                && d.run.input().answer().strip().lines().count() == 1
                && actual.subList(0, expected.size()).equals(expected)
                && IntStream.rangeClosed(1, Math.min(extra, expected.size()))
                        .filter(period -> extra % period == 0 && extra <= 3 * period)
                        .anyMatch(period -> IntStream.range(expected.size(), actual.size())
                                .allMatch(at -> actual.get(at).equals(actual.get(at - period))))
                && (expected.size() == 1 || !expected.get(expected.size() - 1).isEmpty());
        return RowShapes.when(repeats, "several-answers", "several-answers");
    }

    /** The output stops before any of the answer's numbers. */
    private static Optional<Finding> noAnswer(Difference d) {
        Middles middles = Middles.of(d);
        List<String> actual = d.actual.get(0);
        boolean stops = middles.actual.isEmpty()
                && actual.equals(d.expected.get(0).subList(0, actual.size()))
                && (actual.isEmpty()
                        || (!Difference.isNumber(actual.get(actual.size() - 1))
                                && middles.expected.stream().anyMatch(Difference::isNumber)));
        return RowShapes.when(stops, "no-answer", "no-answer");
    }

    private static List<String> masked(List<String> words) {
        return words.stream().map(word -> Difference.isNumber(word) ? "" : word).toList();
    }

    private static String shown(List<String> words) {
        return Printable.cut(String.join(" ", words), SHOWN);
    }
}
