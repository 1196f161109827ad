package etude.problem.hockey;

import static etude.problem.hockey.Roster.ON_FIELD;

import etude.problem.Randoms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The solver's second half: the shares are laid end to end on a ribbon of 6·M minutes, which is cut
 * into six lanes. No share is longer than a lane, so a player who is cut in two is never in both
 * lanes at once.
 */
final class LaneLayout {
    private final int length;
    /** The players in their order along the ribbon. */
    private final int[] players;
    /** Where each of them starts on the ribbon; the last entry is its end. */
    private final int[] starts;

    private LaneLayout(MinuteShares shares, int[] players) {
        this.length = shares.roster.minutes();
        this.players = players;
        starts = new int[players.length + 1];
        for (int i = 0; i < players.length; i++) {
            starts[i + 1] = starts[i] + shares.minutesOf(players[i]);
        }
    }

    /** Players of the whole match go first: cut in two, one would leave and enter at the same minute. */
    static LaneLayout of(MinuteShares shares) {
        int[] players = new int[shares.picked];
        int placed = 0;
        for (boolean wholeMatch : new boolean[] {true, false}) {
            for (int rank = 0; rank < shares.picked; rank++) {
                int player = shares.order[rank];
                if ((shares.minutesOf(player) == shares.roster.minutes()) == wholeMatch) {
                    players[placed++] = player;
                }
            }
        }
        return new LaneLayout(shares, players);
    }

    /** The tempting layout, by strength alone. */
    static LaneLayout naive(MinuteShares shares) {
        return new LaneLayout(shares, Arrays.copyOf(shares.order, shares.picked));
    }

    /** Who is in a lane, from 0, during a minute, from 1. */
    int playerAt(int lane, int minute) {
        return players[indexAt(lane, minute)];
    }

    int[] lineUp(int minute) {
        return Randoms.fill(ON_FIELD, lane -> playerAt(lane, minute));
    }

    /** How many minutes the player who is in a lane during {@code minute} has played by its end. */
    int playedBy(int lane, int minute) {
        int i = indexAt(lane, minute);
        int inNextLane = Math.max(0, starts[i + 1] - (lane + 1) * length);
        return inNextLane + minute - Math.max(0, starts[i] - lane * length);
    }

    private int indexAt(int lane, int minute) {
        int found = Arrays.binarySearch(starts, lane * length + minute - 1);
        return found >= 0 ? found : -found - 2;
    }

    /** A row {player, from, to} for each stint, lane after lane. */
    int[][] stints() {
        List<int[]> stints = new ArrayList<>();
        for (int i = 0; i < players.length; i++) {
            int from = starts[i] % length;
            int to = from + starts[i + 1] - starts[i];
            stints.add(new int[] {players[i], from, Math.min(to, length)});
            if (to > length) {
                stints.add(new int[] {players[i], 0, to - length});
            }
        }
        return stints.toArray(int[][]::new);
    }

    /** Wherever two players meet inside a lane, the first leaves and the second enters. */
    Schedule schedule(long total) {
        int[] after = new int[players.length];
        for (int i = 0; i < players.length; i++) {
            after[i] = starts[i] % length;
        }
        int[] inTime = CountingSort.indexesBy(after);
        int atLaneStart = 0;
        while (atLaneStart < inTime.length && after[inTime[atLaneStart]] == 0) {
            atLaneStart++;
        }
        Schedule schedule = new Schedule(total, lineUp(1), inTime.length - atLaneStart);
        for (int row = 0; row < schedule.size(); row++) {
            int i = inTime[atLaneStart + row];
            schedule.set(row, after[i], players[i - 1], players[i]);
        }
        return schedule;
    }
}
