import java.io.*;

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
        long periods = 0;
        for (int first = 0; first < profits.length; first++) {
            long sum = 0;
            for (int last = first; last < profits.length; last++) {
                sum += profits[last];
                long days = last - first + 1;
                if (sum / days == plan) {
                    periods++;
                }
            }
        }
        return periods;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
