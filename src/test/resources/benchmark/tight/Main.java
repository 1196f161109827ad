import java.io.IOException;
import java.util.Arrays;

/** Hockey as a good contestant writes it: own byte buffers, and primitive sorts. */
public class Main {
    static final byte[] IN = new byte[1 << 16];
    static int read, filled;
    static final byte[] OUT = new byte[1 << 16];
    static int written;

    static int next() throws IOException {
        int value = 0;
        for (boolean begun = false; ; ) {
            if (read == filled) {
                filled = System.in.read(IN);
                read = 0;
                if (filled <= 0) return value;
            }
            int c = IN[read++];
            if (c >= '0') {
                value = value * 10 + c - '0';
                begun = true;
            } else if (begun) {
                return value;
            }
        }
    }

    static void put(long value, char after) {
        if (written > OUT.length - 24) {
            System.out.write(OUT, 0, written);
            written = 0;
        }
        int start = written;
        do OUT[written++] = (byte) ('0' + value % 10); while ((value /= 10) > 0);
        for (int i = start, j = written - 1; i < j; i++, j--) {
            byte digit = OUT[i];
            OUT[i] = OUT[j];
            OUT[j] = digit;
        }
        OUT[written++] = (byte) after;
    }

    public static void main(String[] args) throws IOException {
        int m = next(), n = next();
        int[] share = new int[n + 1];
        long[] keys = new long[n];
        for (int i = 1; i <= n; i++) {
            keys[i - 1] = (long) next() << 20 | i;
            share[i] = next();
        }
        Arrays.sort(keys);
        int first = n;
        long total = 0;
        for (int left = 6 * m; left > 0; ) {
            int player = (int) (keys[--first] & 0xfffff);
            share[player] = Math.min(share[player], left);
            left -= share[player];
            total += (keys[first] >> 20) * share[player];
        }
        put(total, '\n');
        long[] changes = new long[n];
        int count = 0, at = 0, before = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int i = n - 1; i >= first; i--) {
                int player = (int) (keys[i] & 0xfffff);
                if ((share[player] == m) != (pass == 0)) continue;
                if (at > 0) changes[count++] = (long) at << 40 | (long) before << 20 | player;
                if (at == 0 || at + share[player] > m) put(player, ' ');
                at = (at + share[player]) % m;
                before = player;
            }
        }
        OUT[written - 1] = '\n';
        Arrays.sort(changes, 0, count);
        put(count, '\n');
        for (int i = 0; i < count; i++) {
            put(changes[i] >> 40, ' ');
            put(changes[i] >> 20 & 0xfffff, ' ');
            put(changes[i] & 0xfffff, '\n');
        }
        System.out.write(OUT, 0, written);
        System.out.flush();
    }
}
