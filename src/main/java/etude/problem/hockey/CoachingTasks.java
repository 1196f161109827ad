package etude.problem.hockey;

import etude.figure.Figure;
import etude.problem.Instance;
import etude.problem.Mistake;
import etude.problem.Results;
import etude.problem.Ruling;
import etude.problem.Task;
import etude.text.Output;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The methods from which the lesson builds the solution, and their checkers. */
final class CoachingTasks {
    private CoachingTasks() {}

    static List<Task> all() {
        return List.of(
                exercise(
                        "int[] order(int[] strength)",
                        Task.picture("order"),
                        CoachingTasks::order,
                        CoachingMistakes::inOrder),
                exercise(
                        "int[] minutes(int m, int[] stamina, int[] order)",
                        Task.picture("minutes"),
                        shares -> Task.Call.exact(
                                List.of(shares.roster.minutes(), shares.roster.stamina(), shares.order),
                                Results.of(shares.minutes)),
                        CoachingMistakes::inMinutes),
                exercise(
                        "long totalStrength(int[] strength, int[] minutes)",
                        Task.picture("minutes"),
                        shares -> Task.Call.number(List.of(shares.roster.strength(), shares.minutes), shares.total),
                        mistakes -> Optional.empty()),
                exercise(
                        "int[][] lanes(int m, int[] order, int[] minutes)",
                        CoachingTasks::drawStints,
                        shares -> new Task.Call(
                                List.of(shares.roster.minutes(), shares.order, shares.minutes),
                                () -> Results.of(Lanes.of(shares).stints()),
                                rows -> checkStints(shares, rows)),
                        CoachingMistakes::inLanes),
                exercise(
                        "int[][] substitutions(int[][] stints)",
                        Task.picture("lanes"),
                        CoachingTasks::substitutions,
                        CoachingMistakes::inSubstitutions),
                new Task.Program((code, failing) -> new CoachingMistakes(code, (Roster) failing).inProgram()));
    }

    private static Task.Call order(Shares shares) {
        int[] strength = shares.roster.strength();
        return new Task.Call(List.of(strength), () -> Results.of(shares.order), rows -> checkOrder(strength, rows[0]));
    }

    static Ruling checkOrder(int[] strength, long[] order) {
        if (order.length != strength.length) {
            return Ruling.wrong("problem.length", "result", order.length, strength.length);
        }
        BitSet seen = new BitSet();
        for (int i = 0; i < order.length; i++) {
            if (order[i] < 1 || order[i] > order.length) {
                return Ruling.wrong("hockey.order-number", order[i], order.length);
            }
            if (seen.get((int) order[i])) {
                return Ruling.wrong("hockey.order-twice", order[i]);
            }
            seen.set((int) order[i]);
            if (i > 0 && strength[(int) order[i] - 1] > strength[(int) order[i - 1] - 1]) {
                return Ruling.wrong("hockey.order-weaker", order[i - 1], order[i]);
            }
        }
        return Ruling.right();
    }

    /** Any layout is right that fills the lanes, gives each player their share and makes a legal schedule. */
    static Ruling checkStints(Shares shares, long[][] rows) {
        Ruling shape = checkShape(shares, rows);
        return shape.isRight()
                ? new Replay(shares.roster, scheduleOf(shares, rows))
                        .foul()
                        .<Ruling>map(foul -> new Ruling.Wrong(foul.reason()))
                        .orElse(shape)
                : shape;
    }

    /** The learner's own lanes, if they are whole enough to draw. */
    private static List<Figure> drawStints(Instance input, Output output) {
        Shares shares = new Shares((Roster) input);
        return Results.parse(output)
                .filter(rows -> checkShape(shares, rows).isRight())
                .map(rows -> new MatchPictures(shares.roster).beside(scheduleOf(shares, rows)))
                .orElseGet(() -> Task.picture("lanes").apply(input, output));
    }

    private static Ruling checkShape(Shares shares, long[][] rows) {
        int m = shares.roster.minutes();
        int[] played = new int[shares.minutes.length];

        long clock = 0;
        for (int i = 0; i < rows.length; i++) {
            long[] row = rows[i];
            if (row.length != 3) {
                return Ruling.wrong("problem.length", "result[" + i + "]", row.length, 3);
            } else if (row[0] < 1 || row[0] > played.length) {
                return Ruling.wrong("hockey.order-number", row[0], played.length);
            } else if (row[1] != clock || row[2] <= row[1] || row[2] > m) {
                return Ruling.wrong("hockey.stint-bounds", i, row[1], row[2], clock, m);
            }
            played[(int) row[0] - 1] += (int) (row[2] - row[1]);
            clock = row[2] % m;
        }
        int differs = Arrays.mismatch(played, shares.minutes);
        if (differs >= 0) {
            return Ruling.wrong("hockey.stint-minutes", differs + 1, played[differs], shares.minutes[differs]);
        }
        return Ruling.right();
    }

    private static Schedule scheduleOf(Shares shares, long[][] stints) {
        int[] starters = Stream.of(stints)
                .filter(row -> row[1] == 0)
                .mapToInt(row -> (int) row[0])
                .toArray();
        Schedule schedule = new Schedule(shares.total, starters, stints.length - starters.length);
        for (int i = 0, row = 0; i < stints.length; i++) {
            if (stints[i][1] > 0) {
                schedule.set(row++, (int) stints[i][1], (int) stints[i - 1][0], (int) stints[i][0]);
            }
        }
        return schedule;
    }

    private static Task.Call substitutions(Shares shares) {
        Lanes lanes = Lanes.of(shares);
        Supplier<long[][]> expected = () -> rows(lanes.schedule(shares.total));
        return new Task.Call(
                List.of((Object) lanes.stints()), expected, rows -> checkSubstitutions(expected.get(), rows));
    }

    private static long[][] rows(Schedule schedule) {
        long[][] rows = new long[schedule.size()][];
        Arrays.setAll(rows, i -> new long[] {schedule.after()[i], schedule.off()[i], schedule.on()[i]});
        return rows;
    }

    /** Sorts both. */
    private static Ruling checkSubstitutions(long[][] expected, long[][] actual) {
        Arrays.sort(expected, Arrays::compare);
        Arrays.sort(actual, Arrays::compare);
        int at = Arrays.mismatch(expected, actual, Arrays::compare);
        if (at < 0) {
            return Ruling.right();
        }
        boolean missing = at == actual.length || (at < expected.length && Arrays.compare(expected[at], actual[at]) < 0);
        boolean repeated = !missing && at > 0 && Arrays.equals(actual[at], actual[at - 1]);
        return Ruling.wrong(
                missing ? "hockey.row-missing" : repeated ? "hockey.row-twice" : "hockey.row-extra",
                Results.literal(missing ? expected[at] : actual[at]));
    }

    private static Task exercise(
            String signature,
            BiFunction<Instance, Output, List<Figure>> account,
            Function<Shares, Task.Call> call,
            Function<CoachingMistakes, Optional<Mistake>> diagnose) {
        return new Task.Exercise(
                signature,
                account,
                input -> call.apply(new Shares((Roster) input)),
                (code, failing) -> diagnose.apply(new CoachingMistakes(code, (Roster) failing)));
    }
}
