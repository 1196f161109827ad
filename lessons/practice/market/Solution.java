import java.io.*;

public class Solution {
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
        long cost = 0;
        int left = 0;
        for (int right = 0; right < prices.length; right++) {
            cost += prices[right];
            while (cost > money) {
                cost -= prices[left];
                left++;
            }
            longest = Math.max(longest, right - left + 1);
        }
        return longest;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
