package etude.explain.evidence;

import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.problem.Instance;
import etude.problem.ShrinkingMoves;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.Message;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The code fails only on inputs with some trait. It is believed when chance would rarely put every failure among those
 * inputs, and, where inputs can be changed, when each failure passes once the trait is taken away.
 */
public final class FailingKind implements EvidenceSource {

    private static final double CHANCE = 0.04;
    private static final int CHANGED_INPUTS = 12;
    private static final int LARGEST_CACHED_BOX = 127;
    private static final Pattern WORD = Pattern.compile("\\S+");

    /** {@code removal} takes the trait away and changes as little else as it can. */
    private record Trait(String id, Predicate<long[]> test, UnaryOperator<int[]> removal) {}

    private static final Trait UNSORTED = new Trait(
            "unsorted-input",
            numbers -> !Arrays.equals(numbers, LongStream.of(numbers).sorted().toArray()),
            items -> IntStream.of(items).sorted().toArray());
    private static final List<Trait> TRAITS = List.of(
            new Trait(
                    "equal-numbers",
                    numbers -> LongStream.of(numbers).distinct().count() < numbers.length,
                    FailingKind::untied),
            UNSORTED,
            new Trait("negative-numbers", numbers -> LongStream.of(numbers).anyMatch(x -> x < 0), items -> items),
            new Trait("zero", numbers -> LongStream.of(numbers).anyMatch(x -> x == 0), items -> items),
            new Trait(
                    "above-127",
                    numbers -> LongStream.of(numbers).anyMatch(x -> x > LARGEST_CACHED_BOX),
                    ShrinkingMoves::ranks));

    @Override
    public Optional<Finding> find(Investigation attempt) {
        List<JudgedRun> failures = attempt.failures();
        if (failures.size() < Investigation.LEAST_FAILURES || !seesTheItems(attempt)) {
            return Optional.empty();
        }
        int all = attempt.smallRuns().size();
        ToIntFunction<Trait> having = trait -> (int) attempt.smallRuns().stream()
                .filter(run -> has(run.input(), trait))
                .count();
        return TRAITS.stream()
                .filter(trait -> failures.stream().allMatch(run -> has(run.input(), trait)))
                .filter(trait -> attempt.failing.input().modelled().isPresent()
                        ? isCuredByRemoving(trait, attempt)
                        : chance(failures.size(), having.applyAsInt(trait), all) <= CHANCE
                                && (!trait.equals(UNSORTED) || isCuredBySorting(attempt)))
                .min(Comparator.comparingInt(having))
                .map(trait -> Finding.general(trait.id))
                .map(finding -> attempt.hasGenerator()
                        ? finding
                        : finding.with(Message.of("explain.seen-on-tests", failures.size(), all)));
    }

    /** An exercise that is given something worked out from the items cannot be said to fail on a kind of them. */
    private static boolean seesTheItems(Investigation attempt) {
        TestInput input = attempt.failing.input();
        return !(attempt.task() instanceof Task.Exercise exercise)
                || exercise.callOn(input)
                        .arguments()
                        .contains(input.modelled().orElseThrow().items());
    }

    private static boolean isCuredByRemoving(Trait trait, Investigation attempt) {
        List<Instance> changed = attempt.failures().stream()
                .limit(CHANGED_INPUTS)
                .flatMap(run -> run.input().modelled().stream())
                .map(input -> input.withItems(trait.removal.apply(input.items())))
                .toList();
        return changed.size() >= 2 * Investigation.LEAST_FAILURES
                && changed.stream()
                        .allMatch(input ->
                                !has(input, trait) && attempt.runs.trial(input).passed());
    }

    /** A folder's few sorted tests are often its easiest too, so each failing one must get its own answer once it is sorted. */
    private static boolean isCuredBySorting(Investigation attempt) {
        return attempt.failures().stream()
                .limit(CHANGED_INPUTS)
                .allMatch(run -> attempt.runs
                        .run(run.input(), new CompiledSolution.Delivery(FailingKind::withItemsSorted, false))
                        .passed());
    }

    private static String withItemsSorted(String text) {
        long[] items = itemsOf(text);
        Iterator<Long> sorted = LongStream.of(items).sorted().iterator();
        AtomicInteger header = new AtomicInteger(Difference.wordsOf(text).size() - items.length);
        return WORD.matcher(text)
                .replaceAll(word -> header.getAndDecrement() > 0
                        ? word.group()
                        : sorted.next().toString());
    }

    /** That so many failures, falling at random among all the inputs, all fall among those that have the trait. */
    private static double chance(int failures, int having, int all) {
        return IntStream.range(0, failures)
                .mapToDouble(i -> (having - i) / (double) (all - i))
                .reduce(1, (a, b) -> a * b);
    }

    private static boolean has(TestInput input, Trait trait) {
        return trait.test.test(input.modelled()
                .map(instance -> IntStream.of(instance.items()).asLongStream().toArray())
                .orElseGet(() -> itemsOf(input.isSmall() ? input.text() : "")));
    }

    /** The numbers of a text, without a first line that only heads longer ones. None if it has anything else. */
    private static long[] itemsOf(String text) {
        List<String> lines = text.strip().lines().toList();
        List<String> words = List.of(text.strip().split("\\s+"));
        if (!words.stream().allMatch(word -> word.matches("-?[0-9]{1,18}"))) {
            return new long[0];
        }
        List<String> head = List.of(lines.get(0).strip().split("\\s+"));
        boolean isHeader = lines.size() > 1
                && (head.contains(Integer.toString(words.size() - head.size()))
                        || head.contains(Integer.toString(lines.size() - 1)));
        return words.stream()
                .skip(isHeader ? head.size() : 0)
                .mapToLong(Long::parseLong)
                .toArray();
    }

    /** Each repeat moves to the nearest number that is free. */
    private static int[] untied(int[] items) {
        Set<Integer> taken = new HashSet<>();
        return IntStream.of(items)
                .map(item -> IntStream.iterate(item, next -> next + (item > items.length ? -1 : 1))
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }
}
