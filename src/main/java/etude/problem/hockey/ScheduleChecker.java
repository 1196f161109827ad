package etude.problem.hockey;

import static etude.problem.hockey.Roster.ON_FIELD;

import etude.problem.AnswerCheck;
import etude.problem.Randoms;
import etude.problem.hockey.BrokenRule.Rule;
import etude.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The checker. It plays a schedule from one substitution to the next and keeps the first broken
 * rule, then plays on as best it can so that the whole schedule can be drawn.
 */
final class ScheduleChecker {
    private final Roster roster;
    private final Schedule schedule;
    private final int[] field;
    private final int[] played;
    /** The last X at which each player left or entered. */
    private final int[] leftAt;

    private final int[] enteredAt;
    /** The substitutions in time order, and the lane in which each took place, or -1. */
    private final int[] inTime;

    private final byte[] laneOf;
    private int clock;
    private long total;
    private @Nullable BrokenRule foul;

    ScheduleChecker(Roster roster, Schedule schedule) {
        this.roster = roster;
        this.schedule = schedule;
        field = schedule.starters().clone();
        played = new int[roster.size() + 1];
        leftAt = new int[roster.size() + 1];
        enteredAt = new int[roster.size() + 1];
        inTime = CountingSort.indexesBy(Randoms.fill(schedule.size(), this::minuteOf));
        laneOf = new byte[schedule.size()];

        checkStarters();
        for (int from = 0, to = 0; from < inTime.length; from = to) {
            int minute = minuteOf(inTime[from]);
            while (to < inTime.length && minuteOf(inTime[to]) == minute) {
                to++;
            }
            playUntil(minute);
            substitute(from, to);
        }
        playUntil(roster.minutes());
        checkTotal();
    }

    Optional<BrokenRule> foul() {
        return Optional.ofNullable(foul);
    }

    /** The strength that was really on the field. */
    long total() {
        return total;
    }

    AnswerCheck check() {
        if (foul != null) {
            return foul.asCheck();
        }
        boolean ordered = IntStream.range(0, inTime.length).allMatch(i -> inTime[i] == i);
        return ordered ? AnswerCheck.right() : new AnswerCheck.Right(List.of(Message.of("hockey.time-order")));
    }

    /** Who is in a lane during each minute, from 1. */
    IntUnaryOperator lane(int lane) {
        int[] rows = Arrays.stream(inTime).filter(row -> laneOf[row] == lane).toArray();
        int[] players = new int[roster.minutes() + 1];
        int player = schedule.starters()[lane];
        for (int minute = 1, next = 0; minute < players.length; minute++) {
            while (next < rows.length && minuteOf(rows[next]) < minute) {
                player = schedule.on()[rows[next++]];
            }
            players[minute] = player;
        }
        return minute -> players[minute];
    }

    private int minuteOf(int row) {
        return Math.max(0, Math.min(roster.minutes(), schedule.after()[row]));
    }

    private void checkStarters() {
        for (int lane = 0; lane < ON_FIELD; lane++) {
            int player = field[lane];
            if (checkExists(player, 1) && laneWith(field, player) < lane) {
                call(BrokenRule.of(Rule.STARTS_TWICE, 1, player, player));
            }
        }
    }

    private void playUntil(int minute) {
        int span = minute - clock;
        int tired = 0;
        int tiredAt = Integer.MAX_VALUE;
        for (int player : field) {
            if (exists(player)) {
                int left = roster.stamina()[player - 1] - played[player];
                if (left < span && clock + left + 1 < tiredAt) {
                    tired = player;
                    tiredAt = clock + left + 1;
                }
                played[player] += span;
                total += (long) roster.strength()[player - 1] * span;
            }
        }
        if (tired > 0 && foul == null) {
            call(BrokenRule.of(Rule.STAMINA, tiredAt, tired, tiredAt, tired, roster.stamina()[tired - 1]));
        }
        clock = minute;
    }

    /** Substitutions that share an X happen at once, so their order among themselves cannot matter. */
    private void substitute(int from, int to) {
        int next = Math.min(clock + 1, roster.minutes());
        for (int i = from; i < to && foul == null; i++) {
            int row = inTime[i];
            int off = schedule.off()[row];
            int on = schedule.on()[row];
            if (clock == 0 || clock == roster.minutes()) {
                call(BrokenRule.of(Rule.OUTSIDE_MATCH, next, on, schedule.after()[row], off, on, roster.minutes()));
            } else if (checkExists(off, next) && checkExists(on, next)) {
                leftAt[off] = clock;
                enteredAt[on] = clock;
                if (enteredAt[off] == clock || leftAt[on] == clock) {
                    int player = enteredAt[off] == clock ? off : on;
                    call(BrokenRule.of(Rule.SAME_MINUTE, next, player, clock, player));
                }
            }
        }
        int[] before = field.clone();
        for (int i = from; i < to; i++) {
            int row = inTime[i];
            int off = schedule.off()[row];
            int on = schedule.on()[row];
            int lane = laneWith(before, off);
            if (foul == null && lane < 0) {
                call(BrokenRule.of(Rule.NOT_ON_FIELD, next, off, clock, off));
            } else if (foul == null && laneWith(field, on) >= 0) {
                call(BrokenRule.of(Rule.ALREADY_ON_FIELD, next, on, clock, on));
            }
            laneOf[row] = (byte) lane;
            if (lane >= 0) {
                before[lane] = Integer.MIN_VALUE;
                field[lane] = on;
            }
        }
    }

    private void checkTotal() {
        if (foul != null) {
            return;
        }
        long best = new MinuteShares(roster).total;
        if (schedule.total() != total) {
            call(BrokenRule.of(
                    Rule.OTHER_TOTAL,
                    0,
                    0,
                    schedule.total(),
                    total,
                    total == best ? Message.of("hockey.otherwise-best") : ""));
        } else if (total < best) {
            call(BrokenRule.of(Rule.NOT_BEST, 0, 0, total, best));
        }
    }

    private boolean checkExists(int player, int minute) {
        if (!exists(player)) {
            call(BrokenRule.of(Rule.NO_SUCH_PLAYER, minute, player, minute, player, roster.size()));
        }
        return exists(player);
    }

    private boolean exists(int player) {
        return player >= 1 && player <= roster.size();
    }

    private static int laneWith(int[] lineUp, int player) {
        for (int lane = 0; lane < ON_FIELD; lane++) {
            if (lineUp[lane] == player) {
                return lane;
            }
        }
        return -1;
    }

    private void call(BrokenRule broken) {
        foul = foul == null ? broken : foul;
    }
}
