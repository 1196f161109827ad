import java.util.Arrays;
import java.util.Scanner;

public class Main {
  static int m, n;
  static int[] p, d, use;

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    m = Integer.parseInt(in.next());
    n = Integer.parseInt(in.next());
    p = new int[n];
    d = new int[n];
    use = new int[n];
    Integer[] ord = new Integer[n];
    for (int i = 0; i < n; i++) {
      p[i] = Integer.parseInt(in.next());
      d[i] = Integer.parseInt(in.next());
      ord[i] = i;
    }
    Arrays.sort(ord, (x, y) -> Integer.compare(p[y], p[x]));
    long sum = 0;
    int need = m * 6;
    int k = 0;
    while (need > 0) {
      int j = ord[k];
      use[j] = d[j] < need ? d[j] : need;
      sum = sum + (long) use[j] * p[j];
      need = need - use[j];
      k++;
    }
    // long players first, then nobody with m minutes is cut in two
    Arrays.sort(ord, 0, k, (x, y) -> Integer.compare(use[y], use[x]));
    int[] six = new int[6];
    StringBuilder text = new StringBuilder();
    int b = 0;
    int pos = 0;
    for (int i = 0; i < k; i++) {
      int who = ord[i];
      int end = pos + use[who];
      if (pos % m == 0) {
        six[pos / m] = who + 1;
      } else {
        text.append(pos % m + " " + (ord[i - 1] + 1) + " " + (who + 1) + "\n");
        b++;
        if ((end - 1) / m != pos / m) {
          six[end / m] = who + 1;
        }
      }
      pos = end;
    }
    System.out.println(sum);
    String line = "";
    for (int i = 0; i < 6; i++) {
      line += six[i] + " ";
    }
    System.out.println(line.trim());
    System.out.println(b);
    System.out.print(text);
  }
}
