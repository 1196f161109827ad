package etude.problem.hockey;

import etude.figure.Figure;
import etude.problem.AnswerCheck;
import etude.problem.Instance;
import etude.problem.MethodResults;
import etude.problem.Mistake;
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
final class HockeyExercises {
    private HockeyExercises() {}

    static List<Task> all() {
        return List.of(
                exercise(
                        "int[] order(int[] strength)",
                        Task.picture("order"),
                        HockeyExercises::order,
                        HockeyMistakes::inOrder),
                exercise(
                        "int[] minutes(int m, int[] stamina, int[] order)",
                        Task.picture("minutes"),
                        shares -> Task.MethodCall.exact(
                                List.of(shares.roster.minutes(), shares.roster.stamina(), shares.order),
                                MethodResults.of(shares.minutes)),
                        HockeyMistakes::inMinutes),
                exercise(
                        "long totalStrength(int[] strength, int[] minutes)",
                        Task.picture("minutes"),
                        shares ->
                                Task.MethodCall.number(List.of(shares.roster.strength(), shares.minutes), shares.total),
                        mistakes -> Optional.empty()),
                exercise(
                        "int[][] lanes(int m, int[] order, int[] minutes)",
                        HockeyExercises::drawStints,
                        shares -> new Task.MethodCall(
                                List.of(shares.roster.minutes(), shares.order, shares.minutes),
                                Task.Answers.MANY,
                                () -> MethodResults.of(LaneLayout.of(shares).stints()),
                                rows -> checkStints(shares, rows)),
                        HockeyMistakes::inLanes),
                exercise(
                        "int[][] substitutions(int[][] stints)",
                        Task.picture("lanes"),
                        HockeyExercises::substitutions,
                        mistakes -> Optional.empty()),
                new Task.Program((code, failing) -> new HockeyMistakes(code, (Roster) failing).inProgram()));
    }

    private static Task.MethodCall order(MinuteShares shares) {
        int[] strength = shares.roster.strength();
        return new Task.MethodCall(
                List.of(strength),
                shares.roster.hasOneSetOfStages() ? Task.Answers.ONE : Task.Answers.MANY,
                () -> MethodResults.of(shares.order),
                rows -> checkOrder(strength, rows[0]));
    }

    static AnswerCheck checkOrder(int[] strength, long[] order) {
        if (order.length != strength.length) {
            return AnswerCheck.wrong("problem.length", "result", order.length, strength.length);
        }
        BitSet seen = new BitSet();
        for (int i = 0; i < order.length; i++) {
            if (order[i] < 1 || order[i] > order.length) {
                return AnswerCheck.wrong("hockey.order-number", order[i], order.length);
            }
            if (seen.get((int) order[i])) {
                return AnswerCheck.wrong("hockey.order-twice", order[i]);
            }
            seen.set((int) order[i]);
            if (i > 0 && strength[(int) order[i] - 1] > strength[(int) order[i - 1] - 1]) {
                return AnswerCheck.wrong("hockey.order-weaker", order[i - 1], order[i]);
            }
        }
        return AnswerCheck.right();
    }

    /** Any layout is right that fills the lanes, gives each player their share and makes a legal schedule. */
    static AnswerCheck checkStints(MinuteShares shares, long[][] rows) {
        AnswerCheck shape = checkShape(shares, rows);
        return shape.isRight()
                ? new ScheduleChecker(shares.roster, scheduleOf(shares, rows))
                        .foul()
                        .<AnswerCheck>map(foul -> foul.asCheck())
                        .orElse(shape)
                : shape;
    }

    /** The learner's own lanes, if they are whole enough to draw. */
    private static List<Figure> drawStints(Instance input, Output output) {
        MinuteShares shares = new MinuteShares((Roster) input);
        return MethodResults.parse(output)
                .filter(rows -> checkShape(shares, rows).isRight())
                .map(rows -> new MatchPictures(shares.roster).beside(scheduleOf(shares, rows)))
                .orElseGet(() -> Task.picture("lanes").apply(input, output));
    }

    private static AnswerCheck checkShape(MinuteShares shares, long[][] rows) {
        int m = shares.roster.minutes();
        int[] played = new int[shares.minutes.length];

        long clock = 0;
        for (int i = 0; i < rows.length; i++) {
            long[] row = rows[i];
            if (row.length != 3) {
                return AnswerCheck.wrong("problem.length", "result[" + i + "]", row.length, 3);
            } else if (row[0] < 1 || row[0] > played.length) {
                return AnswerCheck.wrong("hockey.order-number", row[0], played.length);
            } else if (row[1] != clock || row[2] <= row[1] || row[2] > m) {
                return AnswerCheck.wrong("hockey.stint-bounds", i, row[1], row[2], clock, m);
            }
            played[(int) row[0] - 1] += (int) (row[2] - row[1]);
            clock = row[2] % m;
        }
        int differs = Arrays.mismatch(played, shares.minutes);
        if (differs >= 0) {
            return AnswerCheck.wrong("hockey.stint-minutes", differs + 1, played[differs], shares.minutes[differs]);
        }
        return AnswerCheck.right();
    }

    private static Schedule scheduleOf(MinuteShares shares, long[][] stints) {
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

    private static Task.MethodCall substitutions(MinuteShares shares) {
        LaneLayout lanes = LaneLayout.of(shares);
        Supplier<long[][]> expected = () -> rows(lanes.schedule(shares.total));
        return new Task.MethodCall(
                List.of((Object) lanes.stints()),
                Task.Answers.ROWS_IN_ANY_ORDER,
                expected,
                rows -> checkSubstitutions(expected.get(), rows));
    }

    private static long[][] rows(Schedule schedule) {
        long[][] rows = new long[schedule.size()][];
        Arrays.setAll(rows, i -> new long[] {schedule.after()[i], schedule.off()[i], schedule.on()[i]});
        return rows;
    }

    /** Sorts both. */
    private static AnswerCheck checkSubstitutions(long[][] expected, long[][] actual) {
        Arrays.sort(expected, Arrays::compare);
        Arrays.sort(actual, Arrays::compare);
        int at = Arrays.mismatch(expected, actual, Arrays::compare);
        if (at < 0) {
            return AnswerCheck.right();
        }
        boolean missing = at == actual.length || (at < expected.length && Arrays.compare(expected[at], actual[at]) < 0);
        boolean repeated = !missing && at > 0 && Arrays.equals(actual[at], actual[at - 1]);
        return AnswerCheck.wrong(
                missing ? "hockey.row-missing" : repeated ? "hockey.row-twice" : "hockey.row-extra",
                MethodResults.literal(missing ? expected[at] : actual[at]));
    }

    private static Task exercise(
            String signature,
            BiFunction<Instance, Output, List<Figure>> account,
            Function<MinuteShares, Task.MethodCall> call,
            Function<HockeyMistakes, Optional<Mistake>> diagnose) {
        return new Task.Exercise(
                signature,
                account,
                input -> call.apply(new MinuteShares((Roster) input)),
                (code, failing) -> diagnose.apply(new HockeyMistakes(code, (Roster) failing)));
    }
}
