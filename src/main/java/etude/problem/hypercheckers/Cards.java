package etude.problem.hypercheckers;

import etude.figure.Figure;
import etude.problem.AnswerCheck;
import etude.problem.AnswerReader;
import etude.problem.Instance;
import etude.problem.Randoms;
import etude.problem.ShrinkingMoves;
import etude.problem.Trace;
import etude.text.Message;
import etude.text.NumberReader;
import etude.text.Numerals;
import etude.text.Output;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The referee's cards, and the largest ratio that a score may have. */
record Cards(int k, int[] numbers) implements Instance {
    static final int MIN_COUNT = 3;
    static final int MAX_COUNT = 100_000;
    static final int MAX_VALUE = 1_000_000_000;

    static Cards of(int k, int... numbers) {
        return new Cards(k, numbers);
    }

    static Cards read(NumberReader reader) {
        int n = reader.next("hypercheckers.n", 0, MIN_COUNT, MAX_COUNT);
        int k = reader.next("hypercheckers.k", 0, 1, MAX_VALUE);
        int[] numbers = Randoms.fill(n, i -> reader.next("hypercheckers.card", i + 1, 1, MAX_VALUE));
        reader.expectEnd(Message.of("hypercheckers.promised", n));
        return new Cards(k, numbers);
    }

    @Override
    public int size() {
        return numbers.length;
    }

    int largest() {
        return Arrays.stream(numbers).max().orElseThrow();
    }

    @Override
    public String text() {
        return size() + " " + k + "\n" + Numerals.spaced(numbers) + "\n";
    }

    @Override
    public Message summary() {
        int values = size() > 20 ? new WindowSolver(this).size() : 0;
        String kind = values == size() ? "-different" : values == 1 ? "-equal" : "";
        return Message.of("hypercheckers.summary" + kind, size(), k);
    }

    @Override
    public List<Map.Entry<String, Object>> variables() {
        return List.of(Map.entry("n", size()), Map.entry("k", k), Map.entry("cards", numbers));
    }

    @Override
    public void answer(Appendable out) throws IOException {
        out.append(Long.toString(new WindowSolver(this).total())).append('\n');
    }

    @Override
    public AnswerCheck check(Output answer) {
        return AnswerReader.check(answer, reader -> {
            long count = reader.next("hypercheckers.the-count", 0);
            reader.expectEnd();
            long total = new WindowSolver(this).total();
            return count == total ? AnswerCheck.right() : new AnswerCheck.OtherNumber(count, total);
        });
    }

    @Override
    public List<Figure> compare(Output answer) {
        return CountComparison.explain(this, answer);
    }

    @Override
    public Map<String, int[]> stageArrays() {
        WindowSolver windows = new WindowSolver(this);
        int size = windows.size();
        return Map.of(
                "hypercheckers.array-sorted", RadixSort.sortedCopy(numbers),
                "hypercheckers.array-values", windows.values,
                "hypercheckers.array-counts", windows.counts,
                "hypercheckers.array-ends", Randoms.fill(size, windows::last),
                "hypercheckers.array-ends/past", Randoms.fill(size, i -> windows.last(i) + 1),
                "hypercheckers.array-sizes", Randoms.fill(size, i -> windows.others(i) + 1),
                "hypercheckers.array-pairs", Randoms.fill(size, windows::pairs));
    }

    @Override
    public Trace trace() {
        return new WindowTrace(this);
    }

    @Override
    public int[] items() {
        return numbers;
    }

    @Override
    public Instance withItems(int[] items) {
        return new Cards(k, items);
    }

    /** Multiplying all the cards keeps their ratios, and so every window. */
    @Override
    public Stream<Instance> telling() {
        return largest() >= 10 || k >= 10
                ? Stream.empty()
                : Stream.of(Randoms.fill(size(), i -> 10 * (i + 2)), Randoms.fill(size(), i -> 10 * numbers[i]))
                        .map(this::withItems);
    }

    @Override
    public Stream<Instance> simpler() {
        int[] ranks = ShrinkingMoves.ranks(numbers);
        Stream<int[]> otherNumbers =
                Stream.of(ranks, RadixSort.sortedCopy(numbers)).filter(other -> !Arrays.equals(other, numbers));
        return Stream.of(
                        ShrinkingMoves.subsets(size(), MIN_COUNT)
                                .map(kept -> new Cards(k, ShrinkingMoves.pick(numbers, kept))),
                        otherNumbers.map(other -> new Cards(k, other)),
                        Stream.of(new Cards(MAX_VALUE, ranks)).filter(other -> k > size() && largest() > size()),
                        scaledDown(),
                        ShrinkingMoves.lowered(numbers).map(other -> new Cards(k, other)),
                        ShrinkingMoves.below(k).mapToObj(smaller -> new Cards(smaller, numbers)))
                .flatMap(Function.identity());
    }

    /** A fault at the edge of a window survives only if k and the numbers fall together. */
    private Stream<Cards> scaledDown() {
        if (size() > 6) {
            return Stream.empty();
        }
        int low = Arrays.stream(numbers).min().orElseThrow();
        Stream<Cards> tiny = IntStream.range(0, 9)
                .filter(i -> i / 3 < low && i % 3 < k && i / 3 + i % 3 + 2 < (long) low + k)
                .mapToObj(i -> rescaled(low, i / 3 + 1, i % 3 + 1));
        return Stream.concat(tiny, ShrinkingMoves.below(low).mapToObj(newLow -> rescaled(low, newLow, k)));
    }

    /** Each number keeps its distance from the smallest one, or from the edge of that one's window if it is near that. */
    private Cards rescaled(int low, int newLow, int newK) {
        long edge = (long) low * k;
        long newEdge = (long) newLow * newK;
        return new Cards(newK, Randoms.fill(size(), i -> {
            long moved = numbers[i] - low < edge - numbers[i]
                    ? Math.min(newLow + numbers[i] - low, newEdge)
                    : Math.max(newEdge + numbers[i] - edge, newLow);
            return (int) Math.min(numbers[i], moved);
        }));
    }
}
