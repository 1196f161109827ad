package etude.problem;

import static org.assertj.core.api.Assertions.assertThat;

import etude.text.Language;
import etude.text.Output;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every problem must offer. */
class ProblemsTest {
    static List<TaughtProblem> problems() {
        return Problems.all();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void hiddenTestsAreManyValidAndFixed(TaughtProblem problem) {
        List<TestRecipe> tests = problem.hiddenTests();
        Map<String, Integer> counts = new HashMap<>();
        Set<Integer> different = new HashSet<>();
        for (int i = 0; i < tests.size(); i++) {
            Instance input = tests.get(i).get();
            String text = input.text();
            different.add(text.hashCode());
            assertThat(problem.read(text).size()).isEqualTo(tests.get(i).size());
            assertThat(problem.hiddenTests().get(i).get().text().equals(text)).isTrue();
            problem.groups().stream()
                    .filter(group -> group.admits().test(input))
                    .forEach(group -> counts.merge(group.id(), 1, Integer::sum));
        }

        assertThat(different).hasSizeGreaterThanOrEqualTo(100);
        assertThat(tests)
                .extracting(TestRecipe::size)
                .isSorted()
                .startsWith(problem.minSize())
                .endsWith(problem.maxSize());
        assertThat(problem.groups())
                .allSatisfy(group -> assertThat(counts.get(group.id())).isGreaterThanOrEqualTo(15));
        assertThat(problem.groups().stream().mapToInt(Group::points).sum()).isEqualTo(100);
    }

    /** Any other numbers would be other hidden tests. */
    @Test
    void unsharedRandomGivesTheNumbersOfTheJdks() {
        for (long seed : new long[] {0, 7, -1, Long.MAX_VALUE}) {
            Random ours = new Randoms.Unshared(seed);
            Random theirs = new Random(seed);
            for (int bound = 1; bound < 1000; bound++) {
                assertThat(ours.nextInt(bound)).isEqualTo(theirs.nextInt(bound));
                assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyGeneratedOrShrunkInputIsValid(TaughtProblem problem) {
        Random random = new Random(1);
        Stream<Instance> probes = IntStream.range(0, 200).mapToObj(round -> problem.probe(random, round));
        Stream<Instance> siblings = problem.hiddenTests().stream()
                .flatMap(recipe -> IntStream.of(12, 57, 400)
                        .filter(size -> size <= recipe.size())
                        .mapToObj(size -> recipe.sibling(size, 0)));

        Stream.concat(probes, siblings)
                .forEach(input -> Stream.concat(Stream.of(input), input.simpler())
                        .forEach(made -> {
                            assertThat(problem.read(made.text()).size()).isLessThanOrEqualTo(input.size());
                            assertThat(made == input || !made.text().equals(input.text()))
                                    .as(input.text())
                                    .isTrue();
                        }));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyTaskAcceptsItsOwnExpectedOutput(TaughtProblem problem) {
        problem.hiddenTests().stream()
                .filter(recipe -> recipe.size() <= 1000)
                .map(TestRecipe::get)
                .forEach(input -> {
                    for (Task task : problem.tasks()) {
                        assertThat(task.check(input, Output.of(task.expected(input))))
                                .as(task.id())
                                .isEqualTo(AnswerCheck.right());
                        assertThat(task.check(input, Output.of("null\n")).isRight())
                                .as(task.id())
                                .isFalse();
                    }
                });
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyQuestionReadsInBothLanguages(TaughtProblem problem) {
        Random random = new Random(2);
        for (int round = 0; round < 120; round++) {
            Trace trace = problem.probe(random, round).trace();
            for (String name : problem.questions()) {
                Question question = trace.question(name);
                for (Language language : Language.values()) {
                    assertThat(question.prompt().in(language)).contains("?").doesNotContain("{");
                    assertThat(question.reason()
                                    .in(language)
                                    .replace("\u00a0", "")
                                    .replace("10⁹", "1000000000"))
                            .contains(question.answer().get(0).toString());
                }
            }
        }
    }
}
