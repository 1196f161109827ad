import java.io.*;
import java.util.*;

/** The yardstick for `etude solve hockey`: a plain contest solution with StreamTokenizer and StringBuilder. */
public class Main {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        in.nextToken();
        int m = (int) in.nval;
        in.nextToken();
        int n = (int) in.nval;
        int[][] players = new int[n][];
        for (int i = 0; i < n; i++) {
            in.nextToken();
            int strength = (int) in.nval;
            in.nextToken();
            players[i] = new int[] {strength, (int) in.nval, i + 1};
        }
        Arrays.sort(players, (a, b) -> b[0] - a[0]);

        long z = 0;
        int left = 6 * m;
        StringBuilder starters = new StringBuilder();
        List<int[]> changes = new ArrayList<>();
        int clock = 0;
        int last = 0;
        for (int[] player : players) {
            int share = Math.min(player[1], left);
            left -= share;
            z += (long) share * player[0];
            if (share == m) {
                starters.append(player[2]).append(' ');
            } else if (share > 0) {
                if (clock > 0) changes.add(new int[] {clock, last, player[2]});
                if (clock == 0 || clock + share > m) starters.append(player[2]).append(' ');
                clock = (clock + share) % m;
                last = player[2];
            }
        }
        changes.sort((a, b) -> a[0] - b[0]);

        StringBuilder out = new StringBuilder();
        out.append(z).append('\n').append(starters).append('\n').append(changes.size()).append('\n');
        for (int[] change : changes) {
            out.append(change[0]).append(' ').append(change[1]).append(' ').append(change[2]).append('\n');
        }
        System.out.print(out);
    }
}
