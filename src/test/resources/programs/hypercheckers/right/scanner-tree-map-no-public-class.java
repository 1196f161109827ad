import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;

class Solution {
  public static void main(String args[]) {
    Scanner sc = new Scanner(System.in);
    int n = sc.nextInt();
    long k = sc.nextLong();
    TreeMap<Long, Integer> cnt = new TreeMap<>();
    for (int i = 0; i < n; i++) cnt.merge(sc.nextLong(), 1, Integer::sum);
    sc.close();

    // value -> {values up to it, repeated values up to it}
    TreeMap<Long, int[]> upTo = new TreeMap<>();
    int all = 0, repeated = 0;
    for (Map.Entry<Long, Integer> e : cnt.entrySet()) {
      all++;
      if (e.getValue() > 1) repeated++;
      upTo.put(e.getKey(), new int[] {all, repeated});
    }

    long ans = 0;
    for (Map.Entry<Long, Integer> e : cnt.entrySet()) {
      int[] from = upTo.get(e.getKey());
      int[] to = upTo.floorEntry(e.getKey() * k).getValue();
      long others = to[0] - from[0];
      ans += others * (others - 1) / 2 * 6;
      ans += (to[1] - from[1]) * 3L;
      if (e.getValue() > 1) ans += others * 3;
      if (e.getValue() > 2) ans++;
    }
    System.out.print(ans);
  }
}
