package etude.problem.hypercheckers;

import etude.problem.MethodResults;
import etude.problem.Mistake;
import etude.problem.ShrinkingMoves;
import etude.problem.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names a mistake by running the code on families of inputs that each switch one difficulty off: no
 * ratio near k, no repeated card, every value in one window.
 */
final class CountingMistakes {
    static final String WINDOW_BOUND = "window-bound";
    static final String MULTIPLICITY = "multiplicity";
    static final String ARRANGEMENTS = "arrangements";

    /** One input for each kind of score, on which the answer is the number of its orders. */
    private static final List<Cards> ONE_KIND =
            List.of(Cards.of(9, 20, 30, 40), Cards.of(9, 20, 20, 30), Cards.of(9, 20, 30, 30), Cards.of(9, 20, 20, 20));

    private static final long[] ORDERS = {6, 3, 3, 1};

    private static final long NO_ANSWER = Long.MIN_VALUE;

    private final List<Cards> nearEdge = family(1, CardGenerator::nearEdge);
    private final List<Cards> farFromEdge = family(2, CardGenerator::farFromEdge);
    private final List<Cards> oneWindow = family(3, CardGenerator::oneWindow);
    private final Task.Subject code;

    CountingMistakes(Task.Subject code) {
        this.code = code;
    }

    /** For code that returns the whole count. */
    Optional<Mistake> inTotal(Cards failing) {
        ToLongFunction<Cards> right = cards -> new WindowSolver(cards).total();
        if (answer(failing) == NO_ANSWER) {
            return Optional.empty();
        }
        boolean onlyAtEdge = agrees(right, farFromEdge.stream())
                && agrees(right, oneWindow.stream())
                && isNearEdge(failing)
                && agrees(right, Stream.of(new Cards(Cards.MAX_VALUE, ShrinkingMoves.ranks(failing.numbers()))));
        return onlyAtEdge ? mistake(WINDOW_BOUND, "edge") : inBatches(Cards.MAX_COUNT);
    }

    /** Whether rounding of any kind could move some card into a window, or out of it. */
    private static boolean isNearEdge(Cards cards) {
        return cards.size() < 100
                && IntStream.of(cards.numbers())
                        .anyMatch(v -> IntStream.of(cards.numbers())
                                .anyMatch(x -> x > v
                                        && Math.abs(x - (long) v * cards.k())
                                                <= Math.max(v, Math.max(cards.k(), x >> 20))));
    }

    /** For code that counts the scores of the first {@code values} values. */
    Optional<Mistake> inBatches(int values) {
        Function<Cards, Scores> right = cards -> new WindowSolver(cards).scoresOfFirst(values);
        ToLongFunction<Cards> total = cards -> right.apply(cards).total();
        if (agrees(total, all())) {
            return Optional.empty();
        }
        long[] orders = ONE_KIND.stream().mapToLong(this::answer).toArray();
        ToLongFunction<Cards> reweighted = cards -> {
            long[] kinds = right.apply(cards).byKind();
            return IntStream.range(0, kinds.length)
                    .mapToLong(kind -> kinds[kind] / ORDERS[kind] * orders[kind])
                    .sum();
        };
        if (Arrays.stream(orders).allMatch(count -> count >= 0) && orders[0] > 0 && agrees(reweighted, all())) {
            int kind = Arrays.mismatch(orders, ORDERS);
            String pattern = Scores.PATTERNS.get(kind);
            return Optional.of(
                    orders[kind] == 0
                            ? Mistake.of(MULTIPLICITY, "hypercheckers.mistake-kind", pattern)
                            : Mistake.of(ARRANGEMENTS, "hypercheckers.mistake-orders", pattern, orders[kind]));
        }
        boolean onlyRepeatsFail = agrees(
                        total, all().map(CountingMistakes::withoutRepeats).flatMap(Optional::stream))
                && !agrees(
                        total,
                        Stream.concat(oneWindow.stream(), ONE_KIND.stream()).map(CountingMistakes::padded));
        return onlyRepeatsFail ? mistake(MULTIPLICITY, "repeats") : Optional.empty();
    }

    Optional<Mistake> inMultiplicities(Cards failing) {
        boolean valuesRight = Stream.concat(all(), Stream.of(failing))
                .allMatch(cards -> rows(cards)
                        .filter(rows -> rows.length == 2
                                && Arrays.equals(rows[0], MethodResults.of(new WindowSolver(cards).values)[0]))
                        .isPresent());
        return valuesRight ? mistake(MULTIPLICITY, "counts") : Optional.empty();
    }

    /** With two lone cards far above the rest, so that a slip at the end of the array does not pass for one of repeats. */
    private static Cards padded(Cards cards) {
        return new Cards(
                cards.k(),
                IntStream.concat(IntStream.of(cards.numbers()), IntStream.of(100_000, 10_000_000))
                        .toArray());
    }

    private static Optional<Cards> withoutRepeats(Cards cards) {
        int[] different = Arrays.stream(cards.numbers()).distinct().toArray();
        return different.length < Cards.MIN_COUNT ? Optional.empty() : Optional.of(new Cards(cards.k(), different));
    }

    private Stream<Cards> all() {
        return Stream.of(nearEdge, farFromEdge, oneWindow).flatMap(List::stream);
    }

    private boolean agrees(ToLongFunction<Cards> method, Stream<Cards> inputs) {
        return inputs.allMatch(cards -> answer(cards) == method.applyAsLong(cards));
    }

    private long answer(Cards cards) {
        return code.run(cards)
                .map(output -> output.firstNumber().orElse(NO_ANSWER))
                .orElse(NO_ANSWER);
    }

    private Optional<long[][]> rows(Cards cards) {
        return code.run(cards).flatMap(MethodResults::parse);
    }

    private static Optional<Mistake> mistake(String id, String advice) {
        return Optional.of(Mistake.of(id, "hypercheckers.mistake-" + advice));
    }

    private static List<Cards> family(long seed, BiFunction<Random, Integer, Cards> shape) {
        Random random = new Random(seed);
        return IntStream.range(0, 30)
                .mapToObj(i -> shape.apply(random, 3 + i % 10))
                .toList();
    }
}
