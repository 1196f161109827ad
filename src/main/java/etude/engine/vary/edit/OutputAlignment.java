package etude.engine.vary.edit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A wrong output laid beside the right answer, word by word, so that the words that they share stand together. */
public final class OutputAlignment {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+|\\S");

    private final String expected;
    private final List<String> printedWords;
    private final List<MatchResult> expectedWords;

    /** For each printed word, the index of its twin in the answer, or -1. */
    private final int[] twins;

    public OutputAlignment(EditClues.WrongOutput output) {
        expected = output.expected();
        printedWords = wordsOf(output.printed());
        expectedWords = WORD.matcher(expected).results().toList();
        twins = longestCommonSubsequence(printedWords, wordsOf(expected));
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static int[] longestCommonSubsequence(List<String> left, List<String> right) {
        int[][] shared = new int[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                shared[i][j] = left.get(i).equals(right.get(j))
                        ? shared[i + 1][j + 1] + 1
                        : Math.max(shared[i + 1][j], shared[i][j + 1]);
            }
        }
        int[] twins = new int[left.size()];
        Arrays.fill(twins, -1);
        for (int i = 0, j = 0; i < left.size() && j < right.size(); ) {
            if (left.get(i).equals(right.get(j))) {
                twins[i++] = j++;
            } else if (shared[i + 1][j] >= shared[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return twins;
    }

    public boolean hasPrinted(String text) {
        return !text.isBlank() && Collections.indexOfSubList(printedWords, wordsOf(text)) >= 0;
    }

    /** What the answer has where the output has this text; empty if the output has not, or if the two agree. */
    public Optional<String> counterpartOf(String text) {
        if (!hasPrinted(text)) {
            return Optional.empty();
        }
        int start = Collections.indexOfSubList(printedWords, wordsOf(text));
        int end = start + wordsOf(text).size();
        int from = IntStream.range(0, start).map(i -> twins[i] + 1).max().orElse(0);
        int to = IntStream.range(end, twins.length)
                .map(i -> twins[i])
                .filter(twin -> twin >= 0)
                .min()
                .orElse(expectedWords.size());
        return Optional.of(withoutOuterNumbers(from, to, text))
                .filter(other -> !wordsOf(other).equals(wordsOf(text)));
    }

    /** A number at either end is more likely a value that the program got wrong than a part of the text. */
    private String withoutOuterNumbers(int from, int to, String text) {
        String stretch = expectedBetween(from, to);
        return text.chars().anyMatch(Character::isDigit)
                ? stretch
                : stretch.replaceAll("^(-?\\d+\\s*)+|(\\s*-?\\d+)+$", "");
    }

    /** The words with which the answer goes on after all that it shares with the output. */
    public String missingEnd() {
        return withoutOuterNumbers(IntStream.of(twins).max().orElse(-1) + 1, expectedWords.size(), "");
    }

    /** The words of the answer before all that it shares with the output. */
    public String missingStart() {
        return withoutOuterNumbers(
                0, IntStream.of(twins).filter(twin -> twin >= 0).min().orElse(0), "");
    }

    private String expectedBetween(int from, int to) {
        return from >= to
                ? ""
                : expected.substring(
                        expectedWords.get(from).start(),
                        expectedWords.get(to - 1).end());
    }
}
