import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        long k = Long.parseLong(in.readLine().split(" ")[1]);
        TreeMap<Integer, Integer> copies = new TreeMap<>();
        for (String word : in.readLine().split(" ")) {
            copies.merge(Integer.parseInt(word), 1, Integer::sum);
        }
        int[] v = copies.keySet().stream().mapToInt(x -> x).toArray();
        int[] have = copies.values().stream().mapToInt(x -> x).toArray();
        long total = 0;
        for (int a = 0; a < v.length; a++) {
            for (int b = 0; b < v.length; b++) {
                for (int c = 0; c < v.length; c++) {
                    if (a == b && b == c && have[a] < 3) continue;
                    if ((a == b || a == c) && have[a] < 2) continue;
                    if (b == c && have[b] < 2) continue;
                    int min = Math.min(v[a], Math.min(v[b], v[c]));
                    int max = Math.max(v[a], Math.max(v[b], v[c]));
                    if (max <= min * k) total++;
                }
            }
        }
        System.out.println(total);
    }
}
