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
        long total = 0;
        long longest = 0;
        for (int need : needs) {
            total += need;
            longest = Math.max(longest, need);
        }
        long evenShare = (total + chargers - 1) / chargers;
        return Math.max(longest, evenShare);
    }

    static String schedule(int[] needs, long time) {
        StringBuilder lines = new StringBuilder();
        int sessions = 0;
        int charger = 1;
        long from = 0;
        for (int i = 0; i < needs.length; i++) {
            long left = needs[i];
            while (left > 0) {
                long to = Math.min(from + left, time);
                lines.append(i + 1).append(' ').append(charger).append(' ');
                lines.append(from).append(' ').append(to).append('\n');
                sessions++;
                left -= to - from;
                from = to;
                if (left > 0) {
                    charger++;
                    from = 0;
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
