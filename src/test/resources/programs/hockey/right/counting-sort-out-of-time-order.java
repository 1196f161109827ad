import java.io.*;

class Solution
{
    static StreamTokenizer st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int read() throws IOException
    {
        st.nextToken();
        return (int) st.nval;
    }

    public static void main(String[] args) throws IOException
    {
        int m = read(), n = read();
        int[] head = new int[100001];
        int[] next = new int[n + 1];
        int[] d = new int[n + 1];
        for (int id = 1; id <= n; id++)
        {
            int p = read();
            d[id] = read();
            next[id] = head[p];
            head[p] = id;
        }

        // Lanes fill from the first; a player of the whole match takes the last free one.
        int[] first = new int[6];
        int lane = 0, lastFree = 5, time = 0, last = 0, count = 0, need = 6 * m;
        long z = 0;
        StringBuilder swaps = new StringBuilder();
        for (int p = head.length - 1; p >= 1; p--)
        {
            for (int id = head[p]; id != 0 && need > 0; id = next[id])
            {
                int play = Math.min(d[id], need);
                need -= play;
                z += (long) p * play;
                if (play == m)
                {
                    first[lastFree--] = id;
                    continue;
                }
                if (time == 0)
                    first[lane] = id;
                else
                {
                    swaps.append(time).append(' ').append(last).append(' ').append(id).append('\n');
                    count++;
                }
                last = id;
                time += play;
                if (time >= m)
                {
                    time -= m;
                    lane++;
                    if (time > 0)
                        first[lane] = id;
                }
            }
        }

        PrintWriter pw = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        pw.println(z);
        for (int i = 0; i < 6; i++)
            pw.print(first[i] + (i < 5 ? " " : "\n"));
        pw.println(count);
        pw.print(swaps);
        pw.close();
    }
}
