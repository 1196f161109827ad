package etude.locate.rearranged;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** New inputs made from the words of a problem's tests. Their answers are not known, and some may break its rules. */
public final class RearrangedInputs {
    private static final int WANTED = 150;
    private static final int MOST_TRIES = 1000;
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)");

    private final List<String> tests;
    private final boolean hasNegatives;
    private final Random random = new Random(11);

    private RearrangedInputs(List<String> tests) {
        this.tests = tests;
        hasNegatives = tests.stream()
                .flatMap(test -> wordsOf(test).stream())
                .anyMatch(word -> word.startsWith("-") && isWholeNumber(word));
    }

    /** None of them is one of the tests. */
    public static List<String> from(List<String> tests) {
        RearrangedInputs maker = new RearrangedInputs(tests);
        return Stream.generate(maker::next)
                .limit(tests.isEmpty() ? 0 : MOST_TRIES)
                .filter(input -> !tests.contains(input))
                .distinct()
                .limit(WANTED)
                .toList();
    }

    private String next() {
        String input = anyOf(tests);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            input = changed(input);
        }
        return input;
    }

    /** The first of several lines is left alone, since it usually says how many words follow. */
    private String changed(String input) {
        List<String> lines = new ArrayList<>(input.lines().toList());
        if (lines.isEmpty()) {
            return input;
        }
        int row = lines.size() == 1 ? 0 : 1 + random.nextInt(lines.size() - 1);
        List<String> words = wordsOf(lines.get(row));
        if (words.isEmpty()) {
            return input;
        }
        int column = random.nextInt(words.size());
        List<String> elsewhere =
                wordsOf(anyOf(tests).lines().skip(row).findFirst().orElse(""));
        String twin = column < elsewhere.size() ? elsewhere.get(column) : words.get(column);
        switch (words.size() > 1 ? random.nextInt(4) : 3) {
            case 0 -> Collections.swap(words, column, random.nextInt(words.size()));
            case 1 -> words.set(column, anyOf(words));
            case 2 -> words.set(column, twin);
            default -> words.set(column, spliced(words.get(column), twin, lines.size() == 1 && words.size() == 1));
        }
        String word = words.get(column);
        if (hasNegatives && isWholeNumber(word) && !word.equals("0") && random.nextInt(3) == 0) {
            words.set(column, word.startsWith("-") ? word.substring(1) : "-" + word);
        }
        lines.set(row, String.join(" ", words));
        return String.join("\n", lines) + "\n";
    }

    /** The start of one word, and a piece of another. Only an input of one word is sure to allow another length. */
    private String spliced(String word, String other, boolean anyLength) {
        int cut = random.nextInt(word.length() + 1);
        int from = anyLength ? random.nextInt(other.length() + 1) : Math.min(cut, other.length());
        String joined = word.substring(0, cut)
                + other.substring(from, anyLength ? from + random.nextInt(other.length() - from + 1) : other.length());
        boolean keepsItsForm = isWholeNumber(word) ? isWholeNumber(joined) && !joined.equals("-0") : !joined.isEmpty();
        boolean fits = anyLength
                ? joined.length() <= Math.max(word.length(), other.length())
                : joined.length() == word.length();
        return keepsItsForm && fits ? joined : word;
    }

    static boolean isWholeNumber(String word) {
        return WHOLE_NUMBER.matcher(word).matches();
    }

    public static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayList::new));
    }

    private String anyOf(List<String> items) {
        return items.get(random.nextInt(items.size()));
    }
}
