package etude.problem.hypercheckers;

import static org.assertj.core.api.Assertions.assertThat;

import etude.figure.Figure;
import etude.problem.Trace;
import etude.text.Language;
import etude.text.Output;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowSolverTest {
    @Test
    void radixSortAgreesWithTheJdks() {
        for (int bound : new int[] {3, 100_000, Integer.MAX_VALUE}) {
            int[] cards = new Random(bound).ints(5000, 1, bound).toArray();

            assertThat(RadixSort.sortedCopy(cards))
                    .isEqualTo(Arrays.stream(cards).sorted().toArray());
        }
    }

    private static Set<List<Long>> bruteForce(Cards cards) {
        Set<List<Long>> scores = new HashSet<>();
        int n = cards.size();
        for (int choice = 0; choice < n * n * n; choice++) {
            Set<Integer> picked = new LinkedHashSet<>(List.of(choice % n, choice / n % n, choice / n / n));
            List<Long> score =
                    picked.stream().map(i -> (long) cards.numbers()[i]).toList();
            if (score.size() == 3 && Collections.max(score) <= Collections.min(score) * cards.k()) {
                scores.add(score);
            }
        }
        return scores;
    }

    @Test
    void sampleHasNineScores() {
        assertThat(new Hypercheckers().sample(1).answer()).isEqualTo("9\n");
    }

    @Test
    void largestAnswerFits() {
        assertThat(new Cards(1_000_000_000, IntStream.rangeClosed(1, 100_000).toArray()).answer())
                .isEqualTo("999970000200000\n");
    }

    @Property(seed = "1", tries = 500)
    void agreesWithBruteForce(
            @ForAll @Size(min = 3, max = 10) List<@IntRange(min = 1, max = 12) Integer> numbers,
            @ForAll @IntRange(min = 1, max = 5) int k) {
        Cards cards = new Cards(k, numbers.stream().mapToInt(x -> x).toArray());
        Set<List<Long>> scores = bruteForce(cards);
        WindowSolver windows = new WindowSolver(cards);

        assertThat(windows.total()).isEqualTo(scores.size());
        for (int i = 0; i < windows.size(); i++) {
            long value = windows.values[i];
            assertThat(windows.scores(i).total())
                    .isEqualTo(scores.stream()
                            .filter(score -> Collections.min(score) == value)
                            .count());
        }
        if (!scores.isEmpty() && scores.size() <= 60) {
            String listed = ((Figure.Caption) cards.trace().picture("scores").get(1))
                    .text()
                    .in(Language.EN);
            assertThat(listed.split(" +"))
                    .containsExactlyInAnyOrderElementsOf(scores.stream()
                            .map(s -> s.get(0) + ":" + s.get(1) + ":" + s.get(2))
                            .toList());
        }
    }

    @Test
    void agreesWithBruteForceOnTheSmallHiddenTests() {
        assertThat(CardGenerator.hiddenTests().stream()
                        .filter(recipe -> recipe.size() <= 30)
                        .map(recipe -> (Cards) recipe.get()))
                .isNotEmpty()
                .allSatisfy(cards -> assertThat(new WindowSolver(cards).total())
                        .isEqualTo(bruteForce(cards).size()));
    }

    @Test
    void framesFollowThePointers() {
        Trace trace = new Hypercheckers().sample(1).trace();

        assertThat(IntStream.range(0, trace.frameCount())
                        .mapToObj(i -> trace.frame(i).reason().in(Language.EN)))
                .containsExactly(
                        "Left comes to 1, and the window starts with that value alone.",
                        "Right moves on, because 2 ≤ 1 × 2.",
                        "Right stops, because 3 > 1 × 2. The window is counted.",
                        "Left comes to 2, and the window starts with that value alone.",
                        "Right moves on, because 3 ≤ 2 × 2.",
                        "Right is at the last value. The window is counted.",
                        "Left comes to 3, and the window starts with that value alone.",
                        "Right is at the last value. The window is counted.");
        assertThat(trace.frameAt(2)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 9 1 1 1 2 3 | 12 | like v:v:v come to exactly that many",
                "3 2 2 3 4 | 3 | Every score here is like v:a:b"
            })
    void differenceIsAccountedFor(String input, String given, String account) {
        assertThat(new Hypercheckers().read(input).compare(Output.of(given)))
                .anySatisfy(figure -> assertThat(
                                figure instanceof Figure.Caption caption
                                        ? caption.text().in(Language.EN)
                                        : "")
                        .contains(account));
    }
}
