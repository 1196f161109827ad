import java.io.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        int money = nextInt();
        int[] prices = new int[n];
        for (int i = 0; i < n; i++) {
            prices[i] = nextInt();
        }
        System.out.println(longestStretch(prices, money));
    }

    static int longestStretch(int[] prices, int money) {
        int stalls = 0;
        long cost = 0;
        for (int price : prices) {
            if (cost + price > money) {
                continue;
            }
            cost += price;
            stalls++;
        }
        return stalls;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
