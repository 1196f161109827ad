import java.io.*;
import java.math.BigInteger;
import java.util.*;

public class C {
    static final boolean OJ = System.getProperty("ONLINE_JUDGE") != null;
    static BufferedReader br;
    static PrintWriter out;

    static {
        try {
            br = new BufferedReader(OJ ? new InputStreamReader(System.in) : new FileReader("tests/c.in"));
            out = OJ ? new PrintWriter(System.out) : new PrintWriter("tests/c.out");
        } catch (IOException e) {
            throw new RuntimeException(e);
        }
    }

    static long[] line() throws IOException {
        return Arrays.stream(br.readLine().split(" ")).mapToLong(Long::parseLong).toArray();
    }

    static long cube(long x) { return x * x * x; }

    void solve() throws IOException {
        long k = line()[1];
        long[] a = line();
        Arrays.sort(a);
        long[] v = Arrays.stream(a).distinct().toArray();
        int[] c = new int[v.length];
        for (long x : a) c[Arrays.binarySearch(v, x)]++;
        System.err.println("distinct = " + v.length);

        // count as if cards never ran out, then take away what cannot be shown
        BigInteger ans = BigInteger.ZERO;
        int l = 0, r = 0;
        for (int i = 0; i < v.length; i++) {
            while (r < v.length && v[r] <= v[i] * k) r++;
            while (v[l] * k < v[i]) l++;
            long here = cube(r - i) - cube(r - i - 1);
            if (c[i] < 3) here--;
            if (c[i] < 2) here -= 3L * (r - l - 1);
            if (i < 10) System.err.println("v=" + v[i] + " l=" + l + " r=" + r + " here=" + here);
            ans = ans.add(BigInteger.valueOf(here));
        }
        out.println(ans);
    }

    public static void main(String[] args) throws IOException {
        long start = System.currentTimeMillis();
        new C().solve();
        out.flush();
        System.err.println("time: " + (System.currentTimeMillis() - start) + " ms");
    }
}
