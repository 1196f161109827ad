import java.io.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        Bridge[] bridges = new Bridge[n];
        for (int i = 0; i < n; i++) {
            bridges[i] = new Bridge(nextInt(), nextInt());
        }
        System.out.println(leastCost(bridges));
    }

    record Bridge(int days, int cost) {}

    static long leastCost(Bridge[] bridges) {
        return leastCost(bridges, new boolean[bridges.length], 0);
    }

    static long leastCost(Bridge[] bridges, boolean[] mended, long today) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < bridges.length; i++) {
            if (!mended[i]) {
                mended[i] = true;
                long done = today + bridges[i].days;
                least = Math.min(least, done * bridges[i].cost + leastCost(bridges, mended, done));
                mended[i] = false;
            }
        }
        return least == Long.MAX_VALUE ? 0 : least;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
