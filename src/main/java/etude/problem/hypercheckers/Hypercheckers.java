package etude.problem.hypercheckers;

import etude.problem.Group;
import etude.problem.Instance;
import etude.problem.Randoms;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.problem.TestRecipe;
import etude.text.Message;
import etude.text.NumberReader;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** Count the scores a:b:c that three of the cards can show, with no number over k times another. */
public final class Hypercheckers implements TaughtProblem {
    @Override
    public String id() {
        return "hypercheckers";
    }

    @Override
    public Instance read(NumberReader numbers) {
        return Cards.read(numbers);
    }

    @Override
    public List<Instance> samples() {
        return List.of(Cards.of(2, 1, 1, 2, 2, 3));
    }

    @Override
    public int minSize() {
        return Cards.MIN_COUNT;
    }

    @Override
    public int maxSize() {
        return Cards.MAX_COUNT;
    }

    @Override
    public Instance random(Random random, int size) {
        return new Cards(Randoms.between(random, 2, 3), Randoms.fill(size, i -> Randoms.between(random, 1, size + 2)));
    }

    @Override
    public int timeLimitMillis() {
        return 2000;
    }

    @Override
    public List<Group> groups() {
        return List.of(
                group("1", "hypercheckers.group-1", cards -> cards.k() == 1 && cards.largest() <= 100_000),
                group(
                        "2",
                        "hypercheckers.group-2",
                        cards -> cards.size() <= 100 && cards.k() <= 100 && cards.largest() <= 100),
                group("3", "hypercheckers.group-3", cards -> new WindowSolver(cards).size() == cards.size()),
                group("4", "problem.no-limits", cards -> true));
    }

    private static Group group(String id, String limitsKey, Predicate<Cards> admits) {
        return new Group(id, 25, Message.of(limitsKey), input -> admits.test((Cards) input));
    }

    @Override
    public List<TestRecipe> hiddenTests() {
        return CardGenerator.hiddenTests();
    }

    @Override
    public TestRecipe hardest() {
        return new TestRecipe(CardGenerator::allInOneWindow, maxSize(), 0);
    }

    @Override
    public Instance probe(Random random, int round) {
        return CardGenerator.probe(random, round);
    }

    @Override
    public Instance typical(Random random, int round) {
        int n = 4 + round % 9;
        return switch (round % 4) {
            case 0 -> CardGenerator.farFromEdge(random, n);
            case 1 -> CardGenerator.oneWindow(random, n);
            default -> CardGenerator.nearEdge(random, n);
        };
    }

    @Override
    public List<Task> tasks() {
        return CountingExercises.all();
    }

    @Override
    public List<String> mistakes() {
        return List.of(CountingMistakes.WINDOW_BOUND, CountingMistakes.MULTIPLICITY, CountingMistakes.ARRANGEMENTS);
    }

    @Override
    public List<String> pictures() {
        return List.of("cards", "scores", "multiplicities", "window", "windows", "total");
    }

    @Override
    public List<String> stages() {
        return List.of("multiplicities", "windows", "total", "scores");
    }

    @Override
    public List<String> questions() {
        return List.of("triples", "distinct", "window-limit", "window-size", "pairs", "value-scores", "total");
    }
}
