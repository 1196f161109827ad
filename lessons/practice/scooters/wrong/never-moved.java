import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer in = new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        int chargers = nextInt();
        int[] needs = new int[n];
        for (int i = 0; i < n; i++) {
            needs[i] = nextInt();
        }
        long time = leastTime(needs, chargers);
        System.out.print(time + " ");
        System.out.print(schedule(needs, time));
    }

    static List<String> sessions = new ArrayList<>();

    static long leastTime(int[] needs, int chargers) {
        long[] busy = new long[chargers];
        long time = 0;
        for (int i = 0; i < needs.length; i++) {
            int free = 0;
            for (int charger = 1; charger < chargers; charger++) {
                if (busy[charger] < busy[free]) {
                    free = charger;
                }
            }
            long to = busy[free] + needs[i];
            sessions.add((i + 1) + " " + (free + 1) + " " + busy[free] + " " + to);
            busy[free] = to;
            time = Math.max(time, to);
        }
        return time;
    }

    static String schedule(int[] needs, long time) {
        return sessions.size() + "\n" + String.join("\n", sessions) + "\n";
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
