import java.util.*;

/** Prints SIZE weights. The seed chooses how heavy they are, and how much the canoe takes. */
public class Generator {
    public static void main(String[] args) {
        int seed = Integer.parseInt(args[0]);
        Random random = new Random(seed);
        int n = Math.min(Integer.parseInt(args[1]), 200_000);
        int kind = seed % 6;
        int heaviest = new int[] {9, 1_000_000_000, 30, 20, 3, 99}[kind];
        int[] weights = new int[n];
        for (int i = 0; i < n; i++) {
            weights[i] = 1 + random.nextInt(heaviest);
        }
        int limit = switch (kind) {
            case 1 -> heaviest - random.nextInt(heaviest / 10);
            // Some pair fills the canoe exactly.
            case 2, 5 -> weights[random.nextInt(n)] + weights[random.nextInt(n)];
            // Every pair fits, so the answer is as large as it can be.
            case 3 -> 2 * heaviest;
            default -> 1 + random.nextInt(2 * heaviest);
        };
        StringBuilder out = new StringBuilder(n + " " + limit + "\n");
        for (int i = 0; i < n; i++) {
            out.append(weights[i]).append(i + 1 < n ? ' ' : '\n');
        }
        System.out.print(out);
    }
}
