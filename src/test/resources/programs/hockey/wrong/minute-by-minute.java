import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }

    public static void main(String[] args) throws IOException {
        int m = nextInt();
        int n = nextInt();
        int[][] players = new int[n][];
        for (int i = 0; i < n; i++) players[i] = new int[] {nextInt(), nextInt(), i};
        Arrays.sort(players, (a, b) -> b[0] - a[0]);

        int[] from = new int[n];
        int[] length = new int[n];
        int used = 0;
        long total = 0;
        for (int[] player : players) {
            int id = player[2];
            from[id] = used % m;
            length[id] = Math.min(player[1], 6 * m - used);
            used += length[id];
            total += (long) player[0] * length[id];
        }

        StringBuilder starters = new StringBuilder();
        StringBuilder changes = new StringBuilder();
        int count = 0;
        boolean[] playing = new boolean[n];
        for (int minute = 0; minute < m; minute++) {
            List<Integer> off = new ArrayList<>();
            List<Integer> on = new ArrayList<>();
            for (int id = 0; id < n; id++) {
                boolean now = (minute - from[id] + m) % m < length[id];
                if (now && !playing[id]) on.add(id + 1);
                if (!now && playing[id]) off.add(id + 1);
                playing[id] = now;
            }
            if (minute == 0) {
                for (int number : on) starters.append(number).append(' ');
            }
            for (int i = 0; i < off.size(); i++) {
                changes.append(minute).append(' ').append(off.get(i)).append(' ').append(on.get(i)).append('\n');
                count++;
            }
        }
        System.out.println(total);
        System.out.println(starters);
        System.out.println(count);
        System.out.print(changes);
    }
}
