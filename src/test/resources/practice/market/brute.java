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
        int longest = 0;
        for (int left = 0; left < prices.length; left++) {
            long cost = 0;
            for (int right = left; right < prices.length; right++) {
                cost += prices[right];
                if (cost > money) {
                    break;
                }
                longest = Math.max(longest, right - left + 1);
            }
        }
        return longest;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
