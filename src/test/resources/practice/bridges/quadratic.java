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
        for (int i = 0; i < bridges.length; i++) {
            int best = i;
            for (int j = i + 1; j < bridges.length; j++) {
                if (bridges[j].days * bridges[best].cost < bridges[best].days * bridges[j].cost) {
                    best = j;
                }
            }
            Bridge chosen = bridges[best];
            bridges[best] = bridges[i];
            bridges[i] = chosen;
        }
        long today = 0;
        long total = 0;
        for (Bridge bridge : bridges) {
            today += bridge.days;
            total += today * bridge.cost;
        }
        return total;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
