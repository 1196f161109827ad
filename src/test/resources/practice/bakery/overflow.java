import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        int plan = nextInt();
        int[] profits = new int[n];
        for (int i = 0; i < n; i++) {
            profits[i] = nextInt();
        }
        System.out.println(countPeriods(profits, plan));
    }

    static long countPeriods(int[] profits, int plan) {
        Map<Long, Integer> timesSeen = new HashMap<>();
        long surplus = 0;
        timesSeen.put(surplus, 1);
        int periods = 0;
        for (int profit : profits) {
            surplus += profit - plan;
            int earlier = timesSeen.getOrDefault(surplus, 0);
            periods += earlier;
            timesSeen.put(surplus, earlier + 1);
        }
        return periods;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
