import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;

final class FastInput {
    private final DataInputStream stream = new DataInputStream(new BufferedInputStream(System.in, 1 << 16));

    int next() throws IOException {
        int c = stream.read();
        while (c != -1 && c < '0') c = stream.read();
        int number = 0;
        for (; c >= '0'; c = stream.read()) number = number * 10 + (c - '0');
        return number;
    }

    void close() throws IOException {
        stream.close();
    }
}

public class Hypercheckers {
    public static void main(String... args) throws Exception {
        FastInput input = new FastInput();
        int n = input.next();
        int k = input.next();
        int[] x = new int[n];
        for (int i = 0; i < n; i++) x[i] = input.next();
        input.close();
        Arrays.sort(x);

        // Every score is counted at its largest number.
        long answer = 0;
        long smaller = 0;
        long smallerTwice = 0;
        int tail = 0;
        for (int head = 0, end; head < n; head = end) {
            end = endOfRun(x, head);
            int least = (x[head] + k - 1) / k;
            while (x[tail] < least) {
                int next = endOfRun(x, tail);
                smaller--;
                if (next - tail >= 2) smallerTwice--;
                tail = next;
            }
            int copies = end - head;
            answer += 3 * smaller * (smaller - 1) + 3 * smallerTwice;
            if (copies >= 2) answer += 3 * smaller;
            if (copies >= 3) answer += 1;
            smaller++;
            if (copies >= 2) smallerTwice++;
        }
        System.out.println(answer);
        System.out.close();
        System.exit(0);
    }

    private static int endOfRun(int[] x, int start) {
        int end = start;
        while (end < x.length && x[end] == x[start]) end++;
        return end;
    }
}
