package etude.problem.hypercheckers;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Known wrong methods, to hold a program's answers against. They are quadratic, and meant for small inputs. */
final class WrongCounts {
    static final ToLongFunction<Cards> STRICT_BOUND = fitting((v, x, k) -> x < v * k);
    static final ToLongFunction<Cards> ROUNDED_RATIO = fitting((v, x, k) -> x / v <= k);
    static final ToLongFunction<Cards> ENDLESS_CARDS = summing((windows, i) -> needing(windows, i, 1, 1, 1));

    /** Methods that differ from the right one only where a ratio is at k or very near it. */
    static final List<ToLongFunction<Cards>> NEAR_EDGE = List.of(
            STRICT_BOUND,
            ROUNDED_RATIO,
            fitting((v, x, k) -> x / k <= v),
            fitting((v, x, k) -> (float) x / (float) v <= (float) k),
            fitting((v, x, k) -> (float) x <= (float) v * (float) k),
            fitting((v, x, k) -> (double) x / (double) v <= (double) k + 1e-9),
            fitting((v, x, k) -> (double) x / (double) v <= (double) k + 1e-6));

    /** Methods whose windows are wrong even far from the edge. */
    static final List<ToLongFunction<Cards>> WRONG_WINDOW = List.of(
            fitting((v, x, k) -> true),
            fitting((v, x, k) -> x <= v + k),
            fitting((v, x, k) -> x <= v * k * k),
            summing((windows, i) -> Scores.of(windows.counts[i], windows.others(i) + 1, windows.pairs(i))),
            summing((windows, i) -> upTo(windows, i, Math.min(windows.last(i) + 1, windows.size() - 1))),
            summing((windows, i) -> upTo(windows, i, Math.max(windows.last(i) - 1, i))));

    private WrongCounts() {}

    /** Every way of taking more cards of a value than there are, for the batches of the first {@code values} values. */
    static Stream<ToLongFunction<Cards>> overdrawing(int values) {
        return Stream.of(1, 2)
                .flatMap(ownPair -> Stream.of(1, 2)
                        .flatMap(otherPair -> Stream.of(1, 2, 3)
                                .filter(triple -> ownPair + otherPair + triple < 2 + 2 + 3)
                                .map(triple -> summing((windows, i) ->
                                        i < values ? needing(windows, i, ownPair, otherPair, triple) : Scores.NONE))));
    }

    /** The numbers are how many cards each kind of score is taken to need. */
    private static Scores needing(WindowSolver windows, int i, int ownPair, int otherPair, int triple) {
        Scores all = Scores.of(3, windows.others(i), otherPair == 1 ? windows.others(i) : windows.pairs(i));
        int count = windows.counts[i];
        return new Scores(
                all.different(), count >= ownPair ? all.ownPair() : 0, all.otherPair(), count >= triple ? 1 : 0);
    }

    private interface Fit {
        boolean test(long smallest, long other, long k);
    }

    private static ToLongFunction<Cards> fitting(Fit fit) {
        return summing((windows, i) -> {
            int last = i;
            while (last + 1 < windows.size() && fit.test(windows.values[i], windows.values[last + 1], windows.k)) {
                last++;
            }
            return upTo(windows, i, last);
        });
    }

    private static Scores upTo(WindowSolver windows, int i, int last) {
        long pairs = IntStream.rangeClosed(i + 1, last)
                .filter(j -> windows.counts[j] >= 2)
                .count();
        return Scores.of(windows.counts[i], last - i, pairs);
    }

    private static ToLongFunction<Cards> summing(BiFunction<WindowSolver, Integer, Scores> scores) {
        return cards -> {
            WindowSolver windows = new WindowSolver(cards);
            return IntStream.range(0, windows.size())
                    .mapToLong(i -> scores.apply(windows, i).total())
                    .sum();
        };
    }
}
