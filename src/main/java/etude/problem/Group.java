package etude.problem;

import etude.text.Message;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A subtask.
 *
 * @param admits the hidden tests that count for it, with those of the groups that it depends on
 * @param share the part of the points, from 0 to 1, that is lost by failing an admitted test; empty for a test
 *     without which the group earns nothing
 * @param sharesOverlap whether only the greatest lost share counts, as when a test's share includes those after it
 */
public record Group(
        String id,
        int points,
        Message limits,
        Predicate<TestInput> admits,
        Function<TestInput, OptionalDouble> share,
        boolean sharesOverlap) {
    /** A group that scores all or nothing. */
    public Group(String id, int points, Message limits, Predicate<TestInput> admits) {
        this(id, points, limits, admits, test -> OptionalDouble.empty(), false);
    }

    /** The only group of a problem that has no points of its own. */
    public static Group ofAll(int tests, boolean pointsPerTest) {
        OptionalDouble share = pointsPerTest ? OptionalDouble.of(1.0 / tests) : OptionalDouble.empty();
        Message size = pointsPerTest ? Message.of("folder.group-by-test", tests) : Message.of("folder.all-tests");
        return new Group("1", 100, size, test -> true, test -> share, false);
    }
}
