import java.util.*;

/** Prints SIZE scooters. The seed chooses how long they charge, and how many chargers there are. */
public class Generator {
    public static void main(String[] args) {
        int seed = Integer.parseInt(args[0]);
        Random random = new Random(seed);
        int n = Math.min(Integer.parseInt(args[1]), 100_000);
        int kind = seed % 6;
        // The first group promises short times.
        int longest = kind != 1 ? new int[] {9, 0, 5, 20, 9, 3}[kind] : n <= 100 ? 100 : 100_000;
        int chargers = switch (kind) {
            // The times add up to more than an int holds, and so does T.
            case 1 -> 1 + random.nextInt(2);
            // Nearly a charger each, so looking for a free one each time is too slow.
            case 2 -> n - n / 10;
            // There may be more chargers than scooters.
            case 3 -> Math.min(1 + random.nextInt(n + 2), 100_000);
            default -> 2 + random.nextInt(Math.max(1, n / 3));
        };
        StringBuilder out = new StringBuilder(n + " " + chargers + "\n");
        for (int i = 0; i < n; i++) {
            int need = longest - random.nextInt(kind == 2 ? 2 : longest);
            out.append(need).append(i + 1 < n ? ' ' : '\n');
        }
        System.out.print(out);
    }
}
