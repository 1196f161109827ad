import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        int limit = nextInt();
        int[] weights = new int[n];
        for (int i = 0; i < n; i++) {
            weights[i] = nextInt();
        }
        System.out.println(countPairs(weights, limit));
    }

    static long countPairs(int[] weights, int limit) {
        Arrays.sort(weights);
        long pairs = 0;
        int light = 0;
        int heavy = weights.length - 1;
        while (light < heavy) {
            if (weights[light] + weights[heavy] < limit) {
                pairs += heavy - light;
                light++;
            } else {
                heavy--;
            }
        }
        return pairs;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
