import java.util.*;

/** Prints SIZE beds. The seed chooses how large they are, and how much water there is to spare. */
public class Generator {
    public static void main(String[] args) {
        int seed = Integer.parseInt(args[0]);
        Random random = new Random(seed);
        int n = Math.min(Integer.parseInt(args[1]), 100_000);
        int kind = seed % 6;
        int mostLitres = new int[] {9, 10_000, 6, 9, 20, 5}[kind];
        int mostBerries = new int[] {9, 1_000_000, 30, 9, 99, 3}[kind];
        StringBuilder beds = new StringBuilder();
        int needed = 0;
        int room = 0;
        for (int i = 0; i < n; i++) {
            int most = random.nextInt(mostLitres + 1);
            int least = kind == 2 ? 0 : random.nextInt((kind == 5 ? most : most / 2) + 1);
            needed += least;
            room += most - least;
            beds.append(least).append(' ').append(most).append(' ');
            beds.append(1 + random.nextInt(mostBerries)).append('\n');
        }
        int spare = switch (kind) {
            // Nearly every bed is filled, so looking for the best one each time is too slow.
            case 1 -> room - room / 10;
            // More than the beds can take.
            case 3 -> room + random.nextInt(5);
            default -> random.nextInt(room + 1);
        };
        String out = n + " " + Math.max(1, needed + spare) + "\n" + beds;
        System.out.print(out);
    }
}
