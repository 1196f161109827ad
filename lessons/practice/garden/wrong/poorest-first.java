import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        int water = nextInt();
        Bed[] beds = new Bed[n];
        for (int i = 0; i < n; i++) {
            beds[i] = new Bed(nextInt(), nextInt(), nextInt());
        }
        System.out.println(mostBerries(beds, water));
    }

    record Bed(int least, int most, int berries) {}

    static long mostBerries(Bed[] beds, int water) {
        int spare = water;
        for (Bed bed : beds) {
            spare -= bed.least;
        }
        Arrays.sort(beds, (a, b) -> Integer.compare(a.berries, b.berries));
        long total = 0;
        for (Bed bed : beds) {
            int extra = Math.min(spare, bed.most - bed.least);
            spare -= extra;
            total += (long) (bed.least + extra) * bed.berries;
        }
        return total;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
