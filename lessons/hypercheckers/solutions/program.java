import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        int k = nextInt();
        int[] cards = new int[n];
        for (int i = 0; i < n; i++) {
            cards[i] = nextInt();
        }
        System.out.println(countScores(cards, k));
    }

    static long countScores(int[] cards, int k) {
        int[][] table = multiplicities(cards);
        int[] values = table[0];
        int[] counts = table[1];
        int[] sizes = windowSizes(values, k);
        int[] pairs = pairCounts(counts, sizes);
        long total = 0;
        for (int i = 0; i < values.length; i++) {
            total += scoresFor(counts[i], sizes[i] - 1, pairs[i]);
        }
        return total;
    }

    static int[][] multiplicities(int[] cards) {
        int[] sorted = cards.clone();
        Arrays.sort(sorted);
        int[] values = new int[sorted.length];
        int[] counts = new int[sorted.length];
        int size = 0;
        for (int card : sorted) {
            if (size == 0 || card != values[size - 1]) {
                values[size] = card;
                size++;
            }
            counts[size - 1]++;
        }
        values = Arrays.copyOf(values, size);
        counts = Arrays.copyOf(counts, size);
        return new int[][] {values, counts};
    }

    static int[] windowSizes(int[] values, int k) {
        int[] sizes = new int[values.length];
        int last = values.length - 1;
        int right = 0;
        for (int left = 0; left <= last; left++) {
            long limit = (long) values[left] * k;
            while (right < last && values[right + 1] <= limit) {
                right++;
            }
            sizes[left] = right - left + 1;
        }
        return sizes;
    }

    static int[] pairCounts(int[] counts, int[] sizes) {
        int[] before = new int[counts.length + 1];
        for (int i = 0; i < counts.length; i++) {
            before[i + 1] = before[i] + (counts[i] >= 2 ? 1 : 0);
        }
        int[] pairs = new int[counts.length];
        for (int i = 0; i < counts.length; i++) {
            pairs[i] = before[i + sizes[i]] - before[i + 1];
        }
        return pairs;
    }

    static long scoresFor(int count, int w, int t) {
        long allDifferent = 3L * w * (w - 1);
        long ownPair = count >= 2 ? 3L * w : 0;
        long otherPair = 3L * t;
        long allEqual = count >= 3 ? 1 : 0;
        return allDifferent + ownPair + otherPair + allEqual;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
