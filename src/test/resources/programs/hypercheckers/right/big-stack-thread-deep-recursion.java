import java.io.*;
import java.util.*;

public class Template implements Runnable {
    int size;
    long k;
    long[] value;
    int[] copies;

    public static void main(String[] args) {
        new Thread(null, new Template(), "solver", 1 << 26).start();
    }

    @Override
    public void run() {
        try {
            StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
            in.nextToken();
            int n = (int) in.nval;
            in.nextToken();
            k = (long) in.nval;
            PriorityQueue<Long> heap = new PriorityQueue<>();
            while (in.nextToken() != StreamTokenizer.TT_EOF) heap.add((long) in.nval);
            value = new long[n];
            copies = new int[n];
            while (!heap.isEmpty()) {
                long x = heap.poll();
                if (size == 0 || value[size - 1] != x) value[size++] = x;
                copies[size - 1]++;
            }
            System.out.println(go(0, 0, 0));
        } catch (IOException e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    long go(int l, int r, int twice) {
        if (l == size) return 0;
        for (; r < size && value[r] <= value[l] * k; r++) {
            if (copies[r] > 1) twice++;
        }
        long w = r - l - 1;
        long here = 3 * w * (w - 1);
        if (copies[l] > 1) {
            twice--;
            here += 3 * w;
        }
        if (copies[l] > 2) here++;
        return here + 3L * twice + go(l + 1, r, twice);
    }
}
