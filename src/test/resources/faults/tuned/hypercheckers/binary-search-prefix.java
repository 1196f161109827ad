import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Main
{
    // index of the last element that is not greater than limit
    static int lastNotGreater(List<Long> list, long limit)
    {
        int lo = 0;
        int hi = list.size();
        while (hi - lo > 1)
        {
            int mid = (lo + hi) / 2;
            if (list.get(mid) <= limit)
                lo = mid;
            else
                hi = mid;
        }
        return lo;
    }

    public static void main(String[] args) throws IOException
    {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        String[] first = reader.readLine().trim().split(" ");
        int n = Integer.parseInt(first[0]);
        long k = Long.parseLong(first[1]);
        String[] parts = reader.readLine().trim().split(" ");
        Map<Long, Integer> count = new HashMap<>();
        for (int i = 0; i < n; i++)
        {
            long card = Long.parseLong(parts[i]);
            count.put(card, count.getOrDefault(card, 0) + 1);
        }
        List<Long> keys = new ArrayList<>(count.keySet());
        Collections.sort(keys);

        // pref[i] = how many of the first i numbers are repeated
        int[] pref = new int[keys.size() + 1];
        for (int i = 0; i < keys.size(); i++)
        {
            pref[i + 1] = pref[i] + (count.get(keys.get(i)) > 1 ? 1 : 0);
        }

        long result = 0;
        for (int i = 0; i < keys.size(); i++)
        {
            long min = keys.get(i);
            int j = lastNotGreater(keys, min * k);
            long others = j - i;
            long pairs = others * (others - 1) / 2;
            result += pairs * 6;
            result += (pref[j + 1] - pref[i + 1]) * 3L;
            if (count.get(min) > 1)
                result += others * 3;
            if (count.get(min) > 2)
                result += 1;
        }
        System.out.println(result);
    }
}
