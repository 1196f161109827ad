import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.stream.IntStream;

public class Main {
    // how many numbers in arr are less than x
    static int below(int[] arr, long x) {
        int l = 0, r = arr.length - 1;
        while (l <= r) {
            int c = (l + r) / 2;
            if (arr[c] < x) {
                l = c + 1;
            }
            else {
                r = c - 1;
            }
        }
        return l;
    }

    static int[] line(BufferedReader b) throws IOException {
        return Arrays.stream(b.readLine().trim().split("\\s+")).mapToInt(Integer::parseInt).toArray();
    }

    public static void main(String[] args) throws IOException {
        BufferedReader b = new BufferedReader(new InputStreamReader(System.in));
        int[] nk = line(b);
        int k = nk[1];
        int[] x = line(b);
        Arrays.sort(x);
        int[] u = IntStream.of(x).distinct().toArray();
        long s1 = 0, s2 = 0, s3 = 0;
        for (int i = 0; i < u.length; i++) {
            long v = u[i];
            int c = below(x, v + 1) - below(x, v);
            // partners of v lie in [v/k rounded up, v*k]
            long lowest = (v + k - 1) / k;
            long less = i - below(u, lowest);
            long more = below(u, v * k + 1) - i - 1;
            if (c >= 3) {
                s1++;
            }
            if (c >= 2) {
                s2 += less + more;
            }
            if (less >= 2) {
                s3 += less * (less - 1) / 2;
            }
        }
        System.out.println(s1 + 3 * s2 + 6 * s3);
    }
}
