package etude.locate.rearranged;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What all the answers of a problem's tests have in common, and so what a right output for any other input should have. */
public final class AnswerPattern {
    /** Fewer tests than this may agree by chance. */
    private static final int LEAST_AGREEING = 3;

    private static final int MANY_NUMBERS = 40;

    /** A few rearranged inputs may break the rules, or be cases of a kind that no test has. */
    private static final double ODD_SHARE = 0.04;

    private final List<List<String>> answers;
    private final boolean ignoresOrder;

    /** How many digits the numbers in the answers have; nothing if they are too few to tell. */
    private final Set<Integer> digits;

    /** {@code answers} are by input. */
    public AnswerPattern(Map<String, String> answers) {
        this.answers = answers.values().stream().map(RearrangedInputs::wordsOf).toList();
        List<Integer> lengths = lengthsOfNumbers(this.answers.stream());
        digits = lengths.size() < MANY_NUMBERS ? Set.of() : Set.copyOf(lengths);
        List<List<String>> reorderings =
                answers.keySet().stream().collect(Collectors.groupingBy(AnswerPattern::sortedWords)).values().stream()
                        .filter(inputs -> inputs.size() > 1)
                        .toList();
        ignoresOrder =
                reorderings.stream().mapToInt(inputs -> inputs.size() - 1).sum() >= LEAST_AGREEING
                        && reorderings.stream()
                                .allMatch(inputs -> inputs.stream()
                                                .map(input -> RearrangedInputs.wordsOf(answers.getOrDefault(input, "")))
                                                .distinct()
                                                .count()
                                        == 1);
    }

    private static List<Integer> lengthsOfNumbers(Stream<List<String>> texts) {
        return texts.flatMap(List::stream)
                .filter(RearrangedInputs::isWholeNumber)
                .map(number -> number.replace("-", "").length())
                .toList();
    }

    private static List<String> sortedWords(String input) {
        return RearrangedInputs.wordsOf(input).stream().sorted().toList();
    }

    /** Whether outputs, by input, look like answers, and stay the same when the input is reordered if answers do. */
    public boolean allows(Map<String, List<String>> outputs) {
        Map<List<String>, List<String>> byWords = new HashMap<>();
        return outputs.values().stream()
                                .filter(output -> !looksLikeAnAnswer(output))
                                .count()
                        <= outputs.size() * ODD_SHARE
                && (digits.size() != 1 || digits.containsAll(lengthsOfNumbers(outputs.values().stream())))
                && (!ignoresOrder
                        || outputs.entrySet().stream()
                                .allMatch(
                                        run -> byWords.computeIfAbsent(sortedWords(run.getKey()), any -> run.getValue())
                                                .equals(run.getValue())));
    }

    /** It has no fewer words than the shortest answer, as many as all if they agree, and any word that all have at either end. */
    private boolean looksLikeAnAnswer(List<String> output) {
        int least = answers.stream().mapToInt(List::size).min().orElse(0);
        if (answers.stream().distinct().count() < LEAST_AGREEING) {
            return least == 0 || !output.isEmpty();
        }
        if (answers.stream().allMatch(answer -> answer.size() == least) && output.size() != least) {
            return false;
        }
        int start = sharedWords(least, (words, i) -> words.get(i), answers);
        int end = sharedWords(least, (words, i) -> words.get(words.size() - 1 - i), answers);
        List<List<String>> both = List.of(answers.get(0), output);
        return output.size() >= Math.min(least, start + end + 1)
                && sharedWords(start, (words, i) -> words.get(i), both) == start
                && sharedWords(end, (words, i) -> words.get(words.size() - 1 - i), both) == end;
    }

    private static int sharedWords(
            int most, BiFunction<List<String>, Integer, String> wordAt, List<List<String>> texts) {
        return (int) IntStream.range(0, most)
                .takeWhile(i -> texts.stream()
                                .map(words -> wordAt.apply(words, i))
                                .distinct()
                                .count()
                        == 1)
                .count();
    }
}
