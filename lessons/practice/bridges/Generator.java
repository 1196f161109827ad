import java.util.*;

/** Prints SIZE bridges. The seed chooses how long they take, and how much their ferries cost. */
public class Generator {
    public static void main(String[] args) {
        int seed = Integer.parseInt(args[0]);
        Random random = new Random(seed);
        int n = Math.min(Integer.parseInt(args[1]), 100_000);
        int kind = seed % 6;
        int mostDays = new int[] {9, 10_000, 30, 4, 20, 9}[kind];
        int mostCost = new int[] {9, 10_000, 5, 30, 20, 9}[kind];
        StringBuilder out = new StringBuilder(n + "\n");
        for (int i = 0; i < n; i++) {
            // Large numbers come from the upper half, so that a few bridges overflow an int.
            int days = mostDays - random.nextInt(kind == 1 ? mostDays / 2 : mostDays);
            int cost = mostCost - random.nextInt(kind == 1 ? mostCost / 2 : mostCost);
            // Long repairs have dear ferries, so the simple orders disagree.
            out.append(days).append(' ').append(kind == 5 ? days + cost / 3 : cost).append('\n');
        }
        System.out.print(out);
    }
}
