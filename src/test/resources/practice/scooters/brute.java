import java.io.*;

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

    static long leastTime(int[] needs, int chargers) {
        for (long time = 1; ; time++) {
            long room = time * chargers;
            boolean fits = true;
            for (int need : needs) {
                room -= need;
                fits &= need <= time;
            }
            if (fits && room >= 0) {
                return time;
            }
        }
    }

    static String schedule(int[] needs, long time) {
        StringBuilder lines = new StringBuilder();
        int sessions = 0;
        long[] busy = new long[needs.length + 1];
        for (int i = 0; i < needs.length; i++) {
            long left = needs[i];
            for (int charger = 0; left > 0; charger++) {
                long minutes = Math.min(left, time - busy[charger]);
                if (minutes > 0) {
                    lines.append((i + 1) + " " + (charger + 1) + " " + busy[charger] + " " + (busy[charger] + minutes) + "\n");
                    sessions++;
                    busy[charger] += minutes;
                    left -= minutes;
                }
            }
        }
        return sessions + "\n" + lines;
    }

    static int nextInt() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
