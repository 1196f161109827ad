import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int m = nextInt();
        int n = nextInt();
        int[] strength = new int[n];
        int[] stamina = new int[n];
        for (int i = 0; i < n; i++) {
            strength[i] = nextInt();
            stamina[i] = nextInt();
        }

        int[] order = order(strength);
        int[] minutes = minutes(m, stamina, order);
        int[][] stints = lanes(m, order, minutes);
        int[][] changes = substitutions(stints);
        Arrays.sort(changes, (a, b) -> Integer.compare(a[0], b[0]));

        StringJoiner starters = new StringJoiner(" ");
        for (int[] stint : stints) {
            if (stint[1] == 0) {
                starters.add(String.valueOf(stint[0]));
            }
        }

        StringBuilder out = new StringBuilder();
        out.append(totalStrength(strength, minutes)).append('\n');
        out.append(starters).append('\n');
        out.append(changes.length).append('\n');
        for (int[] change : changes) {
            out.append(change[0]).append(' ');
            out.append(change[1]).append(' ');
            out.append(change[2]).append('\n');
        }
        System.out.print(out);
    }

    static int[] order(int[] strength) {
        Integer[] players = new Integer[strength.length];
        for (int i = 0; i < players.length; i++) {
            players[i] = i + 1;
        }
        Arrays.sort(players, (a, b) ->
                Integer.compare(strength[b - 1], strength[a - 1]));
        int[] order = new int[players.length];
        for (int i = 0; i < players.length; i++) {
            order[i] = players[i];
        }
        return order;
    }

    static int[] minutes(int m, int[] stamina, int[] order) {
        int[] minutes = new int[stamina.length];
        int left = 6 * m;
        for (int player : order) {
            int share = Math.min(stamina[player - 1], left);
            minutes[player - 1] = share;
            left -= share;
        }
        return minutes;
    }

    static long totalStrength(int[] strength, int[] minutes) {
        long total = 0;
        for (int i = 0; i < strength.length; i++) {
            total += (long) strength[i] * minutes[i];
        }
        return total;
    }

    static int[][] lanes(int m, int[] order, int[] minutes) {
        List<int[]> stints = new ArrayList<>();
        for (int player : order) {
            if (minutes[player - 1] == m) {
                stints.add(new int[] {player, 0, m});
            }
        }
        int from = 0;
        for (int player : order) {
            int left = minutes[player - 1];
            while (0 < left && left < m) {
                int to = Math.min(from + left, m);
                stints.add(new int[] {player, from, to});
                left -= to - from;
                from = to % m;
            }
        }
        return stints.toArray(new int[0][]);
    }

    static int[][] substitutions(int[][] stints) {
        List<int[]> changes = new ArrayList<>();
        for (int i = 1; i < stints.length; i++) {
            int from = stints[i][1];
            if (from > 0) {
                int off = stints[i - 1][0];
                int on = stints[i][0];
                changes.add(new int[] {from, off, on});
            }
        }
        return changes.toArray(new int[0][]);
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
