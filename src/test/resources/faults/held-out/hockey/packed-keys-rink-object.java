import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;

public class Main {
    static final int BASE = 1000000;
    static StreamTokenizer st;

    static class Rink {
        int len, filled = 0, minute = 0, onIce = 0;
        int[] lineup = new int[6];
        ArrayList<int[]> log = new ArrayList<>();

        Rink(int len) { this.len = len; }

        void put(int id, int mins) {
            if (mins == 0) return;
            if (minute == 0) lineup[filled++] = id;
            else log.add(new int[] {minute, onIce, id});
            onIce = id;
            if (minute + mins < len) {
                minute += mins;
            } else {
                int extra = minute + mins - len;
                minute = 0;
                put(id, extra);
            }
        }
    }

    static int nextInt() throws IOException {
        st.nextToken();
        return (int) st.nval;
    }

    public static void main(String[] args) throws IOException {
        st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        int m = nextInt();
        int n = nextInt();
        long[] key = new long[n]; // strength and index in one number
        int[] stam = new int[n];
        for (int i = 0; i < n; i++) {
            key[i] = (long) nextInt() * BASE + i;
            stam[i] = nextInt();
        }
        Arrays.sort(key);
        int[] plays = new int[n];
        long res = 0;
        int todo = 6 * m;
        for (int i = n - 1; i >= 0; i--) {
            int idx = (int) (key[i] % BASE);
            plays[idx] = Math.min(todo, stam[idx]);
            todo -= plays[idx];
            res += key[i] / BASE * plays[idx];
        }
        Rink rink = new Rink(m);
        for (int i = 0; i < n; i++)
            if (plays[i] == m) rink.put(i + 1, m);
        for (int i = 0; i < n; i++)
            if (plays[i] < m) rink.put(i + 1, plays[i]);
        rink.log.sort((e, f) -> e[0] - f[0]);

        PrintWriter out = new PrintWriter(System.out);
        out.println(res);
        for (int id : rink.lineup) out.print(id + " ");
        out.println();
        out.println(rink.log.size());
        rink.log.forEach(e -> out.println(e[0] + " " + e[1] + " " + e[2]));
        out.close();
    }
}
