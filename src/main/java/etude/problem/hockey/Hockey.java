package etude.problem.hockey;

import etude.problem.Group;
import etude.problem.Instance;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.problem.TestRecipe;
import etude.text.Message;
import etude.text.NumberReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Keep six players on the field for M minutes so that their strength, summed over the minutes, is greatest. */
public final class Hockey implements TaughtProblem {
    @Override
    public String id() {
        return "hockey";
    }

    @Override
    public Instance read(NumberReader numbers) {
        return Roster.read(numbers);
    }

    @Override
    public List<Instance> samples() {
        return Stream.of(
                        "200 6\n3 200\n4 200\n5 200\n6 200\n7 200\n8 200\n",
                        "9 9\n10 3\n9 3\n13 9\n5 3\n15 9\n100 9\n3 6\n2 6\n1 6\n",
                        "3 9\n100 3\n100 3\n100 3\n100 3\n100 2\n100 1\n50 1\n30 2\n1 1\n")
                .map(this::read)
                .toList();
    }

    @Override
    public int minSize() {
        return Roster.ON_FIELD;
    }

    @Override
    public int maxSize() {
        return Roster.MAX_PLAYERS;
    }

    @Override
    public Instance random(Random random, int size) {
        // With more stamina, a dozen players would fill a match of any length.
        return TeamGenerator.uniform(random, size, size, Math.min(Roster.MAX_STRENGTH, 5 * size), Math.min(size, 24));
    }

    @Override
    public int timeLimitMillis() {
        return 5000;
    }

    /** The limits nest, so a group passes only if the earlier ones do. */
    @Override
    public List<Group> groups() {
        return List.of(
                upTo("1", 50), upTo("2", 5000), new Group("3", 40, Message.of("problem.no-limits"), input -> true));
    }

    private static Group upTo(String id, int limit) {
        return new Group(
                id,
                30,
                Message.of("hockey.group", limit),
                input -> input.size() <= limit && ((Roster) input).minutes() <= limit);
    }

    @Override
    public List<TestRecipe> hiddenTests() {
        return TeamGenerator.hiddenTests(samples());
    }

    @Override
    public TestRecipe hardest() {
        return new TestRecipe(TeamGenerator::everyonePlays, maxSize(), 0);
    }

    @Override
    public Instance probe(Random random, int round) {
        return TeamGenerator.probe(random, round);
    }

    @Override
    public Instance typical(Random random, int round) {
        return TeamGenerator.untied(random);
    }

    @Override
    public List<Task> tasks() {
        return HockeyExercises.all();
    }

    @Override
    public List<String> mistakes() {
        return HockeyMistakes.IDS;
    }

    @Override
    public List<String> pictures() {
        return List.of("players", "order", "minutes", "lanes", "naive-lanes", "line-ups", "substitutions", "answer");
    }

    @Override
    public List<String> stages() {
        return List.of("order", "minutes", "lanes", "line-ups", "substitutions", "answer");
    }

    @Override
    public List<String> questions() {
        return List.of("player-minutes", "strongest", "last-share", "best-total", "line-up", "substitution-count");
    }
}
