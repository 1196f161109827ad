package etude.explain.evidence;

import etude.problem.MethodResults;
import etude.problem.Mistake;
import etude.problem.Task;
import etude.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which rows of numbers may differ from the right ones, the most telling first. */
final class RowShapes {

    static final List<Function<Difference, Optional<Finding>>> ALL = List.of(
            RowShapes::paddedRows,
            RowShapes::padded,
            RowShapes::transposed,
            RowShapes::reversed,
            RowShapes::columnsSwapped,
            RowShapes::allZeros,
            RowShapes::offset,
            RowShapes::scaled,
            RowShapes::shifted,
            RowShapes::endMissing,
            RowShapes::oneEndWrong,
            RowShapes::otherOrder,
            RowShapes::rowsMissingOrExtra,
            RowShapes::onePartWrong);

    private RowShapes() {}

    private static Optional<Finding> paddedRows(Difference d) {
        List<List<String>> filled = d.actual.stream()
                .filter(row -> !row.equals(MethodResults.NULL_ROW) && !areZeros(row))
                .toList();
        return when(d.isTable && d.isRight(filled), "padded-result", "padded-rows");
    }

    private static Optional<Finding> padded(Difference d) {
        int length = d.expected.isEmpty() ? 0 : d.expected.get(0).size();
        if (d.actual.stream().anyMatch(row -> row.size() < length)) {
            return Optional.empty();
        }
        boolean zerosAfter = d.actual.stream().allMatch(row -> areZeros(row.subList(length, row.size())));
        if (d.isRight(d.eachRow(row -> row.subList(0, length)))) {
            return when(true, "padded-result", zerosAfter ? "padded-end" : "extra-end");
        }
        return when(
                d.width() == length + 1 && d.isRight(d.eachRow(row -> row.subList(1, row.size()))),
                "padded-result",
                "extra-start");
    }

    private static Optional<Finding> transposed(Difference d) {
        List<List<String>> columns = IntStream.range(0, d.width())
                .mapToObj(column -> column(d.actual, column))
                .toList();
        return when(d.isTable && d.isRight(columns), "transposed-result", "transposed");
    }

    private static Optional<Finding> reversed(Difference d) {
        return when(d.isRight(d.eachRow(RowShapes::backwards)), "other-order", "reversed")
                .or(() -> when(d.isRight(backwards(d.actual)), "other-order", "rows-reversed"));
    }

    private static Optional<Finding> columnsSwapped(Difference d) {
        int width = d.isTable && d.answers() != Task.Answers.ONE ? d.width() : 0;
        return IntStream.range(0, width * width)
                .filter(pair -> pair / width < pair % width
                        && d.isRight(d.eachRow(row -> {
                            List<String> swapped = new ArrayList<>(row);
                            Collections.swap(swapped, pair / width, pair % width);
                            return swapped;
                        })))
                .mapToObj(pair -> finding("other-order", "columns-swapped", pair / width, pair % width))
                .findFirst();
    }

    private static Optional<Finding> allZeros(Difference d) {
        return when(d.width() > 1 && d.actual.stream().allMatch(RowShapes::areZeros), "constant-result", "zeros");
    }

    private static Optional<Finding> offset(Difference d) {
        for (int by : new int[] {1, -1}) {
            Message amount = Message.of(by > 0 ? "explain.one-too-small" : "explain.one-too-large");
            for (Part part : partsOf(d)) {
                if (d.isRight(part.changed(d, x -> x + by))) {
                    return when(true, "off-by-one", "offset", part.name, amount);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Finding> scaled(Difference d) {
        Part whole = partsOf(d).get(0);
        return IntStream.of(2, 3, 6, 10)
                .mapToObj(by -> when(d.isRight(whole.changed(d, x -> x * by)), "scaled-result", "times-smaller", by)
                        .or(() -> when(
                                d.isRight(whole.changed(d, x -> x % by == 0 ? x / by : x)),
                                "scaled-result",
                                "times-larger",
                                by)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Finding> shifted(Difference d) {
        if (d.isTable || !d.hasRightSize() || d.width() < 2) {
            return Optional.empty();
        }
        List<String> actual = d.actual.get(0);
        List<String> expected = d.expected.get(0);
        int n = actual.size();
        return when(actual.subList(1, n).equals(expected.subList(0, n - 1)), "shifted-result", "shifted-right")
                .or(() -> when(
                        actual.subList(0, n - 1).equals(expected.subList(1, n)), "shifted-result", "shifted-left"));
    }

    private static Optional<Finding> endMissing(Difference d) {
        for (int first = 0; first <= 1; first++) {
            int from = first;
            UnaryOperator<List<String>> cut = row -> row.isEmpty() ? row : row.subList(from, row.size() - 1 + from);
            boolean rowLost = d.isTable
                    && !d.expected.isEmpty()
                    && d.actual.equals(d.expected.subList(from, d.expected.size() - 1 + from));
            if (rowLost || d.actual.equals(d.expected.stream().map(cut).toList())) {
                return when(true, "cut-short", first == 0 ? "last-missing" : "first-missing");
            }
        }
        return Optional.empty();
    }

    private static Optional<Finding> oneEndWrong(Difference d) {
        int n = d.width();
        if (d.answers() != Task.Answers.ONE || !d.hasRightSize() || n < 1 || !(d.isArray || d.isTable)) {
            return Optional.empty();
        }
        BiPredicate<Integer, Integer> agrees = (from, to) -> d.eachRow(row -> row.subList(from, to))
                .equals(d.expected.stream().map(row -> row.subList(from, to)).toList());
        return when(agrees.test(0, n - 1), "wrong-end", "last-wrong")
                .or(() -> when(agrees.test(1, n), "wrong-end", "first-wrong"));
    }

    private static Optional<Finding> otherOrder(Difference d) {
        Function<List<List<String>>, List<String>> items = rows -> IntStream.range(0, d.width())
                .mapToObj(at -> column(rows, at).toString())
                .sorted()
                .toList();
        return when(
                d.answers() == Task.Answers.ONE
                        && d.hasRightSize()
                        && items.apply(d.actual).equals(items.apply(d.expected)),
                "other-order",
                "other-order");
    }

    private static Optional<Finding> rowsMissingOrExtra(Difference d) {
        if (d.answers() != Task.Answers.ROWS_IN_ANY_ORDER) {
            return Optional.empty();
        }
        return when(d.actual.containsAll(d.expected), "extra-rows", "rows-extra")
                .or(() -> when(d.expected.containsAll(d.actual), "missing-rows", "rows-missing"));
    }

    private static Optional<Finding> onePartWrong(Difference d) {
        return partsOf(d).stream()
                .skip(1)
                .filter(part -> d.hasRightSize() && part.blanked(d.actual).equals(part.blanked(d.expected)))
                .findFirst()
                .map(part -> finding("wrong-part", "one-part", part.name));
    }

    /** Some of a result's numbers, chosen by row and column. */
    private record Part(Message name, BiPredicate<Integer, Integer> holds) {

        List<List<String>> changed(Difference d, LongUnaryOperator change) {
            return mapped(
                    d.actual,
                    word -> Difference.isNumber(word) ? Long.toString(change.applyAsLong(Long.parseLong(word))) : word);
        }

        List<List<String>> blanked(List<List<String>> rows) {
            return mapped(rows, word -> "");
        }

        private List<List<String>> mapped(List<List<String>> rows, UnaryOperator<String> change) {
            return IntStream.range(0, rows.size())
                    .mapToObj(row -> IntStream.range(0, rows.get(row).size())
                            .mapToObj(at -> holds.test(row, at)
                                    ? change.apply(rows.get(row).get(at))
                                    : rows.get(row).get(at))
                            .toList())
                    .toList();
        }
    }

    /** The whole first. A table with one right answer is a few long rows, and any other is many short ones. */
    private static List<Part> partsOf(Difference d) {
        boolean byRows = d.answers() == Task.Answers.ONE;
        Stream<Part> parts = IntStream.range(0, !d.isTable ? 0 : byRows ? d.expected.size() : d.width())
                .mapToObj(index -> new Part(
                        Message.of(byRows ? "explain.part-row" : "explain.part-column", index),
                        (row, at) -> (byRows ? row : at) == index));
        Message whole = Message.of(d.isArray || d.isTable ? "explain.part-all" : "explain.part-result");
        return Stream.concat(Stream.of(new Part(whole, (row, at) -> true)), parts)
                .toList();
    }

    private static List<String> column(List<List<String>> rows, int at) {
        return rows.stream().map(row -> row.get(at)).toList();
    }

    private static <T> List<T> backwards(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    private static boolean areZeros(List<String> words) {
        return words.stream().allMatch("0"::equals);
    }

    static Optional<Finding> when(boolean holds, String id, String sentence, Object... details) {
        return holds ? Optional.of(finding(id, sentence, details)) : Optional.empty();
    }

    private static Finding finding(String id, String sentence, Object... details) {
        return Finding.of(Mistake.of(id, "explain.shape-" + sentence, details));
    }
}
