package contest;

import java.io.*;
import java.util.*;

public class TaskC
{
	static StreamTokenizer st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
	static PrintWriter pw = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
	static final int MAX = 100000;
	static int[] val = new int[MAX];
	static int[] cnt = new int[MAX];
	static int[] pref = new int[MAX + 1];
	static int m;
	static long res;

	static int ni() throws IOException
	{
		st.nextToken();
		return (int) st.nval;
	}

	static int lastAtMost(long bound)
	{
		int lo = 0, hi = m;
		while (hi - lo > 1)
		{
			int mid = (lo + hi) / 2;
			if (val[mid] <= bound)
			{
				lo = mid;
			}
			else
			{
				hi = mid;
			}
		}
		return lo;
	}

	public static void main(String[] args) throws IOException
	{
		int n = ni(), k = ni();
		int[] a = new int[n];
		for (int i = 0; i < n; i++)
			a[i] = ni();
		Arrays.sort(a);
		for (int i = 0; i < n; i++)
		{
			if (i == 0 || a[i] != a[i - 1])
				val[m++] = a[i];
			cnt[m - 1]++;
		}
		for (int i = 0; i < m; i++)
			pref[i + 1] = pref[i] + (cnt[i] > 1 ? 1 : 0);
		for (int i = 0; i < m; i++)
		{
			int j = lastAtMost(1L * val[i] * k);
			int d = j - i;
			res += 3L * d * (d - 1);
			res += 3L * (pref[j + 1] - pref[i + 1]);
			if (cnt[i] > 1)
				res += 3L * d;
			if (cnt[i] > 2)
				res++;
		}
		pw.println(res);
		pw.close();
	}
}
