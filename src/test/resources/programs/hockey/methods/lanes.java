import java.util.ArrayList;
import java.util.List;

int[][] lanes(int m, int[] order, int[] minutes) {
    List<int[]> stints = new ArrayList<>();
    for (int player : order) {
        if (minutes[player - 1] == m) stints.add(stint(player, 0, m));
    }
    int time = 0;
    for (int player : order) {
        int left = minutes[player - 1];
        if (left == m) continue;
        while (left > 0) {
            int length = Math.min(left, m - time);
            stints.add(stint(player, time, time + length));
            left -= length;
            time = (time + length) % m;
        }
    }
    return stints.toArray(new int[0][]);
}

int[] stint(int player, int from, int to) {
    return new int[] {player, from, to};
}
