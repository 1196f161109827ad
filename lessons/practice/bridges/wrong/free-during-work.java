import java.io.*;
import java.util.*;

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
        Arrays.sort(bridges, (a, b) ->
                Integer.compare(a.days * b.cost, b.days * a.cost));
        long today = 0;
        long total = 0;
        for (Bridge bridge : bridges) {
            total += today * bridge.cost;
            today += bridge.days;
        }
        return total;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
