import java.io.*;
import java.util.Arrays;

public class Fast {
    static final int BITS = 18;
    static final int[] keys = new int[1 << BITS];
    static final int[] hits = new int[1 << BITS];
    static final InputStream in = new FileInputStream(FileDescriptor.in);
    static final byte[] buffer = new byte[1 << 16];
    static int position, filled;

    static int readByte() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
            if (filled == 0) return -1;
        }
        return buffer[position++];
    }

    static int readInt() throws IOException {
        int b = readByte(), x = 0;
        while (b == ' ' || b == '\n' || b == '\r') b = readByte();
        for (; b >= '0'; b = readByte()) x = x * 10 + (b - '0');
        return x;
    }

    static int slot(int key) {
        int h = (key * 0x9E3779B1) >>> (32 - BITS);
        while (keys[h] != 0 && keys[h] != key) h = (h + 1) % keys.length;
        keys[h] = key;
        return h;
    }

    public static void main(String[] args) throws IOException {
        int n = readInt();
        long k = readInt();
        int[] v = new int[n];
        int m = 0;
        while (n-- > 0) {
            int x = readInt();
            if (hits[slot(x)]++ == 0) v[m++] = x;
        }
        Arrays.sort(v, 0, m);

        // A score with a repeated number is counted at that number.
        long sum = 0;
        for (int i = 0, lo = 0, hi = 0; i < m; i++) {
            while (v[lo] * k < v[i]) lo++;
            while (hi + 1 < m && v[hi + 1] <= v[i] * k) hi++;
            int have = hits[slot(v[i])];
            sum += 3L * (hi - i) * (hi - i - 1);
            if (have >= 2) sum += 3L * (hi - lo);
            if (have >= 3) sum++;
        }
        try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
            out.write((sum + "\n").getBytes());
        }
    }
}
