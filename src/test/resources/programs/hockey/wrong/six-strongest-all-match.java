import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] header = in.readLine().split(" ");
        long m = Long.parseLong(header[0]);
        int n = Integer.parseInt(header[1]);
        PriorityQueue<int[]> best = new PriorityQueue<>((a, b) -> a[0] - b[0]);
        for (int number = 1; number <= n; number++) {
            best.add(new int[] {Integer.parseInt(in.readLine().split(" ")[0]), number});
            if (best.size() > 6) best.poll();
        }
        long total = 0;
        StringJoiner starters = new StringJoiner(" ");
        for (int[] player : best) {
            total += m * player[0];
            starters.add(String.valueOf(player[1]));
        }
        System.out.println(total);
        System.out.println(starters);
        System.out.println(0);
    }
}
