import java.util.Arrays;
import java.util.Scanner;

public class Main {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt();
        int k = sc.nextInt();
        int[] a = new int[n];
        for (int i = 0; i < n; i++) {
            a[i] = sc.nextInt();
        }
        Arrays.sort(a);
        int[] val = new int[n];
        int[] cnt = new int[n];
        int m = 0;
        for (int i = 0; i < n; i++) {
            if (i == 0 || a[i] != a[i - 1]) {
                val[m] = a[i];
                m++;
            }
            cnt[m - 1]++;
        }
        long ans = 0;
        int r = 0;
        int dup = 0;
        for (int l = 0; l < m; l++) {
            while (r < m && val[r] <= (long) val[l] * k) {
                if (cnt[r] >= 2) {
                    dup++;
                }
                r++;
            }
            long w = r - l - 1;
            if (cnt[l] >= 2) {
                dup--;
                ans += 3 * w;
            }
            if (cnt[l] >= 3) {
                ans++;
            }
            ans += 3 * w * (w - 1);
            ans += 3L * dup;
        }
        System.out.println(ans);
    }
}
