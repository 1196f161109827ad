import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        long k = Long.parseLong(in.readLine().split(" ")[1]);
        long[] x = Arrays.stream(in.readLine().split(" ")).mapToLong(Long::parseLong).sorted().toArray();
        long total = 0;
        int right = 0;
        for (int left = 0; left < x.length; left++) {
            while (right < x.length && x[right] <= x[left] * k) right++;
            long others = right - left - 1;
            total += others * (others - 1) / 2 * 6;
        }
        System.out.println(total);
    }
}
