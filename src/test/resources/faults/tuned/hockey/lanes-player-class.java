import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;

public class Main {
    static class Player {
        int id, power, stamina, minutes;

        Player(int id, int power, int stamina) {
            this.id = id;
            this.power = power;
            this.stamina = stamina;
        }
    }

    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int m = Integer.parseInt(st.nextToken());
        int n = Integer.parseInt(st.nextToken());
        Player[] players = new Player[n];
        for (int i = 0; i < n; i++) {
            st = new StringTokenizer(br.readLine());
            int p = Integer.parseInt(st.nextToken());
            int d = Integer.parseInt(st.nextToken());
            players[i] = new Player(i + 1, p, d);
        }
        Arrays.sort(players, (a, b) -> b.power - a.power);

        long total = 0;
        int left = 6 * m;
        List<Integer> starters = new ArrayList<>();
        List<Player> rest = new ArrayList<>();
        for (Player pl : players) {
            if (left == 0) break;
            pl.minutes = Math.min(pl.stamina, left);
            left -= pl.minutes;
            total += (long) pl.power * pl.minutes;
            if (pl.minutes == m) {
                starters.add(pl.id);
            } else {
                rest.add(pl);
            }
        }

        List<int[]> changes = new ArrayList<>();
        int time = 0;
        int prev = -1;
        for (Player pl : rest) {
            if (time == 0) {
                starters.add(pl.id);
            } else {
                changes.add(new int[]{time, prev, pl.id});
            }
            time += pl.minutes;
            if (time >= m) {
                time -= m;
                // he also begins the match in the next position
                if (time > 0) starters.add(pl.id);
            }
            prev = pl.id;
        }
        changes.sort((a, b) -> a[0] - b[0]);

        StringBuilder sb = new StringBuilder();
        sb.append(total).append("\n");
        for (int id : starters) sb.append(id).append(" ");
        sb.append("\n").append(changes.size()).append("\n");
        for (int[] c : changes) {
            sb.append(c[0]).append(" ").append(c[1]).append(" ").append(c[2]).append("\n");
        }
        System.out.print(sb);
    }
}
