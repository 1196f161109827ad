import java.util.*;

/** Prints SIZE profits. The seed chooses how far they stray from the plan. */
public class Generator {
    public static void main(String[] args) {
        int seed = Integer.parseInt(args[0]);
        Random random = new Random(seed);
        int n = Math.min(Integer.parseInt(args[1]), 200_000);
        int kind = seed % 6;
        int plan = kind == 1 ? -(1 << 29) : kind == 3 ? random.nextInt(5) - 2 : 2 + random.nextInt(6);
        StringBuilder out = new StringBuilder(n + " " + plan + "\n");
        for (int i = 0; i < n; i++) {
            int surplus = switch (kind) {
                case 0 -> random.nextInt(5) - 2;
                // Four such days add up to 2^32, which an int takes for zero.
                case 1 -> random.nextInt(4) == 0 ? 0 : 1 << 30;
                // Nearly every period is to plan, so the answer is large.
                case 2 -> random.nextInt(n + 1) == 0 ? 1 : 0;
                case 3 -> random.nextInt(9) - 4;
                case 4 -> random.nextBoolean() ? 2 : -2;
                // The surplus drifts, and takes many different values.
                default -> random.nextInt(6) - 2;
            };
            out.append(plan + surplus).append(i + 1 < n ? ' ' : '\n');
        }
        System.out.print(out);
    }
}
