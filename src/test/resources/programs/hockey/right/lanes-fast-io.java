package hockey;

import java.io.*;
import java.util.*;

public class Main {
    static final DataInputStream in = new DataInputStream(System.in);
    static final byte[] buffer = new byte[1 << 16];
    static int position, filled;

    public static void main(String[] args) throws IOException {
        int m = nextInt();
        int n = nextInt();
        int[] strength = new int[n];
        int[] stamina = new int[n];
        long[] keys = new long[n];
        for (int i = 0; i < n; i++) {
            strength[i] = nextInt();
            stamina[i] = nextInt();
            keys[i] = (long) strength[i] << 20 | i;
        }
        Arrays.sort(keys);
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            order[i] = (int) (keys[n - 1 - i] & 0xFFFFF);
        }

        int[] minutes = new int[n];
        int left = 6 * m;
        long total = 0;
        for (int i = 0; i < n; i++) {
            int player = order[i];
            minutes[player] = Math.min(stamina[player], left);
            left -= minutes[player];
            total += (long) strength[player] * minutes[player];
        }

        List<Integer> starters = new ArrayList<>();
        List<int[]> changes = new ArrayList<>();
        for (int player : order) {
            if (minutes[player] == m) starters.add(player);
        }
        int time = 0;
        int previous = -1;
        for (int player : order) {
            if (minutes[player] == 0 || minutes[player] == m) continue;
            if (time == 0) starters.add(player);
            else changes.add(new int[] {time, previous, player});
            time += minutes[player];
            if (time > m) starters.add(player);
            time %= m;
            previous = player;
        }
        changes.sort(Comparator.comparingInt(change -> change[0]));

        StringBuilder text = new StringBuilder();
        text.append(total).append('\n');
        for (int player : starters) text.append(player + 1).append(' ');
        text.append('\n');
        text.append(changes.size()).append('\n');
        for (int[] change : changes) {
            text.append(change[0]).append(' ');
            text.append(change[1] + 1).append(' ');
            text.append(change[2] + 1).append('\n');
        }
        PrintWriter out = new PrintWriter(System.out);
        out.print(text);
        out.flush();
    }

    static int nextInt() throws IOException {
        int c = nextByte();
        while (c != -1 && c < '0') c = nextByte();
        int number = 0;
        for (; c >= '0'; c = nextByte()) number = number * 10 + (c - '0');
        return number;
    }

    static int nextByte() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
            if (filled == 0) return -1;
        }
        return buffer[position++];
    }
}
