import java.util.*;

/** Prints SIZE prices. The seed chooses how dear they are, and how far the money goes. */
public class Generator {
    public static void main(String[] args) {
        int seed = Integer.parseInt(args[0]);
        Random random = new Random(seed);
        int n = Math.min(Integer.parseInt(args[1]), 200_000);
        int kind = seed % 6;
        int dearest = new int[] {9, 1_000_000_000, 30, 9, 4, 99}[kind];
        int[] prices = new int[n];
        for (int i = 0; i < n; i++) {
            prices[i] = dearest - random.nextInt(kind == 1 ? dearest / 2 : dearest);
        }
        int from = random.nextInt(n / 2 + 1);
        int money = switch (kind) {
            // Three or four prices together no longer fit an int.
            case 1 -> 2_000_000_000 - random.nextInt(1000);
            // Half of the street, and just enough for it: walking it anew from each stall is too slow.
            case 0, 2 -> Arrays.stream(prices, from, from + (n + 1) / 2).sum();
            case 3 -> 1 + random.nextInt(2 * dearest);
            default -> 1 + random.nextInt(n * dearest * 2 / 3);
        };
        StringBuilder out = new StringBuilder(n + " " + money + "\n");
        for (int i = 0; i < n; i++) {
            out.append(prices[i]).append(i + 1 < n ? ' ' : '\n');
        }
        System.out.print(out);
    }
}
