package etude.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The moves from which a problem builds its simpler inputs. */
public final class ShrinkingMoves {
    private static final int FEW = 24;

    private ShrinkingMoves() {}

    /** Choices of the indexes to keep out of {@code size}: without a half, then a quarter, down to single items. */
    public static Stream<int[]> subsets(int size, int minSize) {
        return IntStream.iterate(size / 2, cut -> cut > 0, cut -> cut / 2)
                .filter(cut -> size - cut >= minSize)
                .boxed()
                .flatMap(cut -> starts(size, cut)
                        .mapToObj(start -> IntStream.range(0, size)
                                .filter(i -> i < start || i >= start + cut)
                                .toArray()));
    }

    private static IntStream starts(int size, int cut) {
        int pieces = size / cut;
        return pieces <= FEW ? IntStream.range(0, pieces).map(piece -> piece * cut) : IntStream.of(0, size - cut);
    }

    /** Numbers from 1 that are below {@code value}, closing in on it as a binary search would. */
    public static IntStream below(int value) {
        return IntStream.concat(
                        IntStream.of(1, 2, 3, value >> 16, value >> 8, value >> 4),
                        IntStream.iterate(value / 2, step -> step > 0, step -> step / 2)
                                .map(step -> value - step))
                .filter(smaller -> smaller >= 1 && smaller < value)
                .distinct();
    }

    /** The numbers replaced by their ranks from 1, which keeps their order and their ties. */
    public static int[] ranks(int[] numbers) {
        int[] values = Arrays.stream(numbers).sorted().distinct().toArray();
        return Arrays.stream(numbers)
                .map(x -> Arrays.binarySearch(values, x) + 1)
                .toArray();
    }

    /** Copies in which every occurrence of one value is lowered; none when there are many numbers. */
    public static Stream<int[]> lowered(int[] numbers) {
        if (numbers.length > FEW) {
            return Stream.empty();
        }
        return Arrays.stream(numbers)
                .distinct()
                .sorted()
                .boxed()
                .flatMap(value -> below(value)
                        .mapToObj(smaller -> Arrays.stream(numbers)
                                .map(x -> x == value ? smaller : x)
                                .toArray()));
    }

    public static int[] pick(int[] numbers, int[] indexes) {
        return Arrays.stream(indexes).map(i -> numbers[i]).toArray();
    }
}
