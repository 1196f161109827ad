import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.PriorityQueue;

public class Main {
    record Man(int num, int str, int dur) {}
    record Sub(int at, int off, int on) {}

    static StreamTokenizer tok = new StreamTokenizer(new BufferedInputStream(System.in));

    static int ni() throws IOException {
        tok.nextToken();
        return (int) tok.nval;
    }

    public static void main(String[] args) throws IOException {
        int M = ni();
        int N = ni();
        PriorityQueue<Man> pq = new PriorityQueue<>(Comparator.comparingInt(Man::str).reversed());
        for (int i = 1; i <= N; i++) {
            int s = ni();
            int d = ni();
            pq.add(new Man(i, s, d));
        }
        int[] start = new int[6];
        ArrayList<Sub> subs = new ArrayList<>();
        long z = 0;
        int row = 0; // the row we fill now
        int top = 5; // last free row, iron men go there
        int t = 0;
        int last = 0;
        while (row <= top) {
            Man cur = pq.poll();
            if (cur.dur() == M && row < top) {
                start[top] = cur.num();
                top--;
                z += 1L * M * cur.str();
                continue;
            }
            int can = cur.dur();
            while (can > 0 && row <= top) {
                int play = Math.min(can, M - t);
                if (t == 0) start[row] = cur.num();
                else subs.add(new Sub(t, last, cur.num()));
                z += 1L * play * cur.str();
                can -= play;
                t += play;
                if (t == M) {
                    t = 0;
                    row++;
                }
            }
            last = cur.num();
        }
        subs.sort(Comparator.comparingInt(Sub::at));
        PrintWriter pw = new PrintWriter(System.out);
        pw.println(z);
        for (int i = 0; i < 6; i++) {
            pw.print(start[i] + (i < 5 ? " " : "\n"));
        }
        pw.println(subs.size());
        for (Sub s : subs) pw.println(s.at() + " " + s.off() + " " + s.on());
        pw.flush();
    }
}
