import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;

public class Main {
    static long k;
    static ArrayList<Long> all = new ArrayList<>();
    static ArrayList<Long> twice = new ArrayList<>();

    /* scores with three different numbers */
    static long different() {
        long res = 0;
        int j = 0;
        for (int i = 0; i < all.size(); i++) {
            while (j + 1 < all.size() && all.get(j + 1) <= all.get(i) * k) j++;
            long len = j - i;
            res += len * (len - 1) / 2;
        }
        return res * 6;
    }

    /* scores like x x y, y may be smaller or bigger */
    static long withPair() {
        long res = 0;
        int from = 0, to = 0;
        for (long x : twice) {
            while (all.get(from) * k < x) from++;
            while (to < all.size() && all.get(to) <= x * k) to++;
            res += to - from - 1;
        }
        return res * 3;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer t = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        t.nextToken();
        int n = (int) t.nval;
        t.nextToken();
        k = (long) t.nval;
        long[] cards = new long[n];
        for (int i = 0; i < n; i++) {
            t.nextToken();
            cards[i] = (long) t.nval;
        }
        Arrays.sort(cards);
        int triples = 0;
        int begin = 0;
        while (begin < n) {
            int end = begin;
            while (end < n && cards[end] == cards[begin]) end++;
            int same = end - begin;
            all.add(cards[begin]);
            if (same > 1) twice.add(cards[begin]);
            if (same > 2) triples++;
            begin = end;
        }
        System.out.println(different() + withPair() + triples);
    }
}
