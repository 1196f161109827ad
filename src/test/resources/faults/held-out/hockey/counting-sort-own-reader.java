import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

public class Main {
    static final int MAXP = 100000;
    static InputStream is = new BufferedInputStream(System.in);

    static int read() throws IOException {
        int c = is.read();
        while (c < '0') c = is.read();
        int r = 0;
        while (c >= '0' && c <= '9') {
            r = r * 10 + (c - '0');
            c = is.read();
        }
        return r;
    }

    public static void main(String[] args) throws IOException {
        int m = read(), n = read();
        int[] head = new int[MAXP + 1], next = new int[n + 1], d = new int[n + 1];
        for (int i = 1; i <= n; i++) {
            int p = read();
            d[i] = read();
            next[i] = head[p];
            head[p] = i;
        }
        int[] q = new int[n];
        int qs = 0, free = 6 * m;
        long z = 0;
        StringBuilder first = new StringBuilder();
        for (int p = MAXP; p >= 1; p--) {
            for (int v = head[p]; v != 0 && free > 0; v = next[v]) {
                if (d[v] > free) d[v] = free;
                free -= d[v];
                z += (long) p * d[v];
                if (d[v] == m) first.append(v).append(' ');
                else q[qs++] = v;
            }
        }
        StringBuilder zam = new StringBuilder();
        int kol = 0;
        int rem = 0; // minutes till the end of the match on this place
        for (int i = 0; i < qs; i++) {
            int v = q[i];
            if (rem > 0) {
                zam.append(m - rem).append(' ').append(q[i - 1]).append(' ').append(v).append('\n');
                kol++;
            }
            if (d[v] > rem) {
                first.append(v).append(' ');
                rem += m;
            }
            rem -= d[v];
        }
        System.out.println(z);
        System.out.println(first);
        System.out.println(kol);
        System.out.print(zam);
    }
}
