package etude.problem.hockey;

import etude.problem.AnswerCheck;
import etude.problem.MethodResults;
import etude.problem.Mistake;
import etude.problem.Task;
import etude.problem.hockey.BrokenRule.Rule;
import etude.text.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Names a mistake from many small teams. A broken rule alone can mislead, since wrong player numbers
 * break nearly every rule, so the first test is whether one repair makes every answer right.
 */
final class HockeyMistakes {
    private static final String GREEDY_ORDER = "greedy-order";
    private static final String STAMINA = "stamina";
    private static final String SAME_MINUTE = "same-minute";
    private static final String NUMBERING = "numbering";
    private static final String SUBSTITUTION = "substitution";
    static final List<String> IDS = List.of(GREEDY_ORDER, STAMINA, SAME_MINUTE, NUMBERING, SUBSTITUTION);

    /** Where in an answer the player numbers may be wrong. */
    private static final int STARTERS = 1;

    private static final int SUBSTITUTES = 2;

    /** Each under the name of the fault that it mends. */
    private static final List<Map.Entry<String, UnaryOperator<Schedule>>> SUBSTITUTION_REPAIRS = List.of(
            Map.entry("early", it -> shifted(it, 1)),
            Map.entry("late", it -> shifted(it, -1)),
            Map.entry("swapped", it -> new Schedule(it.total(), it.starters(), it.after(), it.on(), it.off())));

    private final Task.Subject code;
    private final List<Roster> teams = new ArrayList<>();

    HockeyMistakes(Task.Subject code, Roster failing) {
        this.code = code;
        Random random = new Random(1);
        teams.add(failing);
        for (int i = 0; i < 60; i++) {
            teams.add(TeamGenerator.small(random, 6 + i % 7));
        }
    }

    private record Attempt(Roster roster, Schedule schedule) {
        Optional<BrokenRule> foul(Schedule played) {
            return new ScheduleChecker(roster, played).foul();
        }

        /** Whether only players of the best team appear, which rules out a wrong order or wrong numbers. */
        boolean fieldsTheRightPlayers() {
            MinuteShares best = new MinuteShares(roster);
            return IntStream.concat(IntStream.of(schedule.starters()), IntStream.of(schedule.on()))
                    .allMatch(player -> plays(best, player));
        }

        /** Whether Z is the best for a team whose every stamina is a minute longer. */
        boolean overplaysByOne() {
            return schedule.total()
                    == new MinuteShares(new Roster(
                                    roster.minutes(), roster.strength(), mapped(roster.stamina(), limit -> limit + 1)))
                            .total;
        }

        boolean isMendedBy(Schedule repaired) {
            return foul(repaired).isEmpty();
        }
    }

    Optional<Mistake> inProgram() {
        List<Attempt> attempts = new ArrayList<>();
        for (Roster team : teams) {
            Optional<Schedule> schedule = code.run(team).flatMap(output -> Schedule.parse(output, team));
            if (schedule.isEmpty()) {
                return miscounts() ? mistake(SUBSTITUTION, "count") : Optional.empty();
            }
            attempts.add(new Attempt(team, schedule.get()));
        }
        // Ties in the failing input would hide which sorted position a number stands for.
        List<Attempt> untied = attempts.subList(1, attempts.size());
        if (untied.stream().anyMatch(attempt -> !attempt.isMendedBy(attempt.schedule))) {
            for (Function<Roster, IntUnaryOperator> numbering : otherNumberings()) {
                for (int places = STARTERS; places <= (STARTERS | SUBSTITUTES); places++) {
                    int renumber = places;
                    if (untied.stream()
                            .allMatch(it ->
                                    it.isMendedBy(renumbered(it.schedule, numbering.apply(it.roster), renumber)))) {
                        return mistake(NUMBERING, "numbers");
                    }
                }
            }
        }
        for (Map.Entry<String, UnaryOperator<Schedule>> repair : SUBSTITUTION_REPAIRS) {
            if (attempts.stream().allMatch(it -> it.isMendedBy(repair.getValue().apply(it.schedule)))) {
                return mistake(SUBSTITUTION, repair.getKey());
            }
        }
        return byRules(untied);
    }

    private static Optional<Mistake> byRules(List<Attempt> attempts) {
        Set<Rule> broken = EnumSet.noneOf(Rule.class);
        attempts.forEach(attempt -> attempt.foul(attempt.schedule).ifPresent(foul -> broken.add(foul.rule())));
        boolean totalsRight =
                attempts.stream().allMatch(it -> it.schedule.total() == new MinuteShares(it.roster).total);
        if (broken.equals(Set.of(Rule.SAME_MINUTE))) {
            return mistake(SAME_MINUTE, "same-minute");
        } else if (broken.equals(Set.of(Rule.NOT_BEST))) {
            return mistake(GREEDY_ORDER, "order");
        } else if (broken.contains(Rule.STAMINA)
                && !totalsRight
                && (Set.of(Rule.STAMINA, Rule.SAME_MINUTE).containsAll(broken)
                        || attempts.stream().allMatch(Attempt::overplaysByOne))) {
            return mistake(STAMINA, "stamina");
        } else if (totalsRight && broken.contains(Rule.OUTSIDE_MATCH)) {
            return mistake(SUBSTITUTION, "outside");
        } else if (!broken.isEmpty() && totalsRight && attempts.stream().allMatch(Attempt::fieldsTheRightPlayers)) {
            return mistake(SUBSTITUTION, "substitution");
        }
        return Optional.empty();
    }

    /** Whether every answer is right once B is replaced by the number of substitutions that follow it. */
    private boolean miscounts() {
        return teams.stream()
                .allMatch(team -> code.run(team)
                        .filter(output -> output.size() < 10_000)
                        .map(output -> output.text().strip().split("\\s+"))
                        .filter(words ->
                                words.length >= 8 && (words.length - 8) % 3 == 0 && words[7].matches("-?[0-9]+"))
                        .filter(words -> {
                            words[7] = Integer.toString((words.length - 8) / 3);
                            return team.check(Output.of(String.join(" ", words)))
                                    .isRight();
                        })
                        .isPresent());
    }

    /** From a printed number to the player meant: counted from 0 or 2, or a place in the sorted order. */
    private static List<Function<Roster, IntUnaryOperator>> otherNumberings() {
        return List.of(
                roster -> number -> number + 1,
                roster -> number -> number - 1,
                roster -> ranked(roster, number -> number),
                roster -> ranked(roster, number -> number - 1),
                roster -> ranked(roster, number -> roster.size() - number),
                roster -> ranked(roster, number -> roster.size() - number - 1));
    }

    private static IntUnaryOperator ranked(Roster roster, IntUnaryOperator rankOf) {
        int[] order = new MinuteShares(roster).order;
        return rankOf.andThen(rank -> rank >= 0 && rank < order.length ? order[rank] : 0);
    }

    private static Schedule renumbered(Schedule schedule, IntUnaryOperator player, int places) {
        IntUnaryOperator starter = (places & STARTERS) != 0 ? player : IntUnaryOperator.identity();
        IntUnaryOperator substitute = (places & SUBSTITUTES) != 0 ? player : IntUnaryOperator.identity();
        return new Schedule(
                schedule.total(),
                mapped(schedule.starters(), starter),
                schedule.after(),
                mapped(schedule.off(), substitute),
                mapped(schedule.on(), substitute));
    }

    private static Schedule shifted(Schedule schedule, int minutes) {
        return new Schedule(
                schedule.total(),
                schedule.starters(),
                mapped(schedule.after(), x -> x + minutes),
                schedule.off(),
                schedule.on());
    }

    private static int[] mapped(int[] numbers, IntUnaryOperator change) {
        return Arrays.stream(numbers).map(change).toArray();
    }

    Optional<Mistake> inOrder() {
        boolean repeatsATie = code.run(teams.get(0))
                .flatMap(MethodResults::parse)
                .filter(rows -> LongStream.of(rows[0]).distinct().count() < rows[0].length)
                .isPresent();
        boolean rightWithoutTies = always((shares, rows) -> !shares.roster.hasOneSetOfStages()
                || HockeyExercises.checkOrder(shares.roster.strength(), rows[0]).isRight());
        return repeatsATie && rightWithoutTies && !teams.get(0).hasOneSetOfStages()
                ? mistake(NUMBERING, "tied")
                : Optional.empty();
    }

    /** Only the right players get minutes, so the result is listed by player, and it is the limit that is broken. */
    Optional<Mistake> inMinutes() {
        BiPredicate<MinuteShares, long[][]> tires = (shares, rows) -> rows[0].length == shares.minutes.length
                && IntStream.range(0, rows[0].length).allMatch(i -> rows[0][i] == 0 || shares.minutes[i] > 0)
                && IntStream.range(0, rows[0].length)
                        .anyMatch(i -> rows[0][i] > shares.roster.stamina()[i]);
        boolean onlyTires = always((shares, rows) ->
                Arrays.deepEquals(rows, MethodResults.of(shares.minutes)) || tires.test(shares, rows));
        return onlyTires ? mistake(STAMINA, "stamina") : Optional.empty();
    }

    Optional<Mistake> inLanes() {
        if (always((shares, rows) ->
                HockeyExercises.checkStints(shares, plusOne(rows)).isRight())) {
            return mistake(NUMBERING, "numbers");
        }
        boolean onlyWrapped = always((shares, rows) -> {
            AnswerCheck check = HockeyExercises.checkStints(shares, rows);
            return check.isRight()
                    || (check instanceof AnswerCheck.Wrong wrong && wrong.rule().equals(Optional.of(Rule.SAME_MINUTE)));
        });
        return onlyWrapped ? mistake(SAME_MINUTE, "same-minute") : Optional.empty();
    }

    private static long[][] plusOne(long[][] stints) {
        Stream.of(stints).filter(row -> row.length > 0).forEach(row -> row[0]++);
        return stints;
    }

    private static boolean plays(MinuteShares shares, long player) {
        return player >= 1 && player <= shares.minutes.length && shares.minutesOf((int) player) > 0;
    }

    private boolean always(BiPredicate<MinuteShares, long[][]> holds) {
        return teams.stream()
                .allMatch(team -> code.run(team)
                        .flatMap(MethodResults::parse)
                        .filter(rows -> holds.test(new MinuteShares(team), rows))
                        .isPresent());
    }

    private static Optional<Mistake> mistake(String id, String advice) {
        return Optional.of(Mistake.of(id, "hockey.mistake-" + advice));
    }
}
