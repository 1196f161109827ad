import java.io.*;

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
        int[] given = new int[beds.length];
        long total = 0;
        for (int litre = 0; litre < water; litre++) {
            int best = -1;
            for (int i = 0; i < beds.length; i++) {
                if (given[i] < beds[i].least) {
                    best = i;
                    break;
                }
                if (given[i] < beds[i].most && (best < 0 || beds[i].berries > beds[best].berries)) {
                    best = i;
                }
            }
            if (best < 0) {
                break;
            }
            given[best]++;
            total += beds[best].berries;
        }
        return total;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
