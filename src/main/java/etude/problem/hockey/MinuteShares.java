package etude.problem.hockey;

/** The solver's first half: the 6·M player-minutes go to the strongest players first. */
final class MinuteShares {
    final Roster roster;
    /** The player numbers, strongest first; equals keep their input order. */
    final int[] order;
    /** The minutes that each player gets, by player number less one. */
    final int[] minutes;
    /** How many players get any. */
    final int picked;
    /** Z. */
    final long total;

    MinuteShares(Roster roster) {
        this(roster, strongestFirst(roster.strength()));
    }

    MinuteShares(Roster roster, int[] order) {
        this.roster = roster;
        this.order = order;
        minutes = new int[roster.size()];
        int left = Roster.ON_FIELD * roster.minutes();
        int rank = 0;
        long z = 0;
        while (left > 0) {
            int i = order[rank++] - 1;
            minutes[i] = Math.min(roster.stamina()[i], left);
            left -= minutes[i];
            z += (long) roster.strength()[i] * minutes[i];
        }
        picked = rank;
        total = z;
    }

    int minutesOf(int player) {
        return minutes[player - 1];
    }

    private static int[] strongestFirst(int[] strength) {
        int[] weakness = new int[strength.length];
        for (int i = 0; i < strength.length; i++) {
            weakness[i] = Roster.MAX_STRENGTH - strength[i];
        }
        int[] order = CountingSort.indexesBy(weakness);
        for (int rank = 0; rank < order.length; rank++) {
            order[rank]++;
        }
        return order;
    }
}
