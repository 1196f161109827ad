import java.io.*;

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
        long pairs = 0;
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                if (i != j && weights[i] + weights[j] <= limit) {
                    pairs++;
                }
            }
        }
        return pairs;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
