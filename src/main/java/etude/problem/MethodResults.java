package etude.problem;

import etude.text.Output;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The results of exercise methods as rows of numbers: a line for each row, and one row unless it is a grid. */
public final class MethodResults {
    public static final List<String> NULL_ROW = List.of("null");
    public static final int ITEMS_SHOWN = 24;

    private MethodResults() {}

    public static long[][] of(int[]... rows) {
        long[][] wide = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            wide[i] = new long[rows[i].length];
            for (int j = 0; j < rows[i].length; j++) {
                wide[i][j] = rows[i][j];
            }
        }
        return wide;
    }

    static String text(long[][] rows) {
        StringBuilder text = new StringBuilder();
        for (long[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                text.append(i == 0 ? "" : " ").append(row[i]);
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** Empty if the result or one of its rows was null. */
    public static Optional<long[][]> parse(Output output) {
        List<long[]> rows = new ArrayList<>();
        long[] row = new long[4];
        int length = 0;
        Output.Words words = output.words();
        for (boolean more = true; more; ) {
            more = words.advance();
            while (rows.size() < words.line() - 1) {
                rows.add(Arrays.copyOf(row, length));
                length = 0;
            }
            if (more) {
                OptionalLong number = words.number();
                if (number.isEmpty()) {
                    return Optional.empty();
                }
                row = length < row.length ? row : Arrays.copyOf(row, length * 2);
                row[length++] = number.getAsLong();
            }
        }
        return Optional.of(rows.toArray(long[][]::new));
    }

    /** At most so many rows, of so many numbers, as they were written. A null row is one word, and a null result has no rows. */
    public static List<List<String>> words(Output output, int most) {
        return isNull(output)
                ? List.of()
                : output.text()
                        .lines()
                        .limit(most)
                        .map(row -> Stream.of(row.split(" "))
                                .filter(word -> !word.isEmpty())
                                .limit(most)
                                .toList())
                        .toList();
    }

    /** A worker ends each row with a line break, and writes none for a null result. */
    public static boolean isNull(Output output) {
        return output.head(5).equals("null");
    }

    static AnswerCheck compare(long[][] expected, long[][] actual) {
        if (expected.length != actual.length) {
            return AnswerCheck.wrong("problem.row-count", actual.length, expected.length);
        }
        for (int row = 0; row < expected.length; row++) {
            String name = expected.length == 1 ? "result" : "result[" + row + "]";
            int at = Arrays.mismatch(expected[row], actual[row]);
            if (expected[row].length != actual[row].length) {
                return AnswerCheck.wrong("problem.length", name, actual[row].length, expected[row].length);

            } else if (at >= 0) {
                return AnswerCheck.wrong("problem.element", name + "[" + at + "]", actual[row][at], expected[row][at]);
            }
        }
        return AnswerCheck.right();
    }

    /** A number or an array as Java would write it, cut if long. */
    public static String literal(Object value) {
        if (!value.getClass().isArray()) {
            return value.toString();
        }
        int length = Array.getLength(value);
        StringJoiner items = new StringJoiner(", ", "{", length > ITEMS_SHOWN ? ", …}" : "}");
        for (int i = 0; i < Math.min(length, ITEMS_SHOWN); i++) {
            items.add(literal(Array.get(value, i)));
        }
        return items.toString();
    }
}
