import java.util.*;

public class Hokej {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int m = sc.nextInt();
        int n = sc.nextInt();
        int[] p = new int[n + 1];
        int[] d = new int[n + 1];
        Integer[] ids = new Integer[n];
        for (int i = 1; i <= n; i++) {
            p[i] = sc.nextInt();
            d[i] = sc.nextInt();
            ids[i - 1] = i;
        }
        Arrays.sort(ids, (a, b) -> p[b] - p[a]);

        long z = 0;
        int need = 6 * m;
        ArrayList<Integer> team = new ArrayList<>();
        for (int id : ids) {
            if (need == 0) {
                break;
            }
            d[id] = Math.min(d[id], need);
            need -= d[id];
            z += (long) p[id] * d[id];
            if (d[id] == m) {
                team.add(0, id);
            } else {
                team.add(id);
            }
        }

        String start = "";
        ArrayList<Swap> swaps = new ArrayList<>();
        int used = 0;
        for (int i = 0; i < team.size(); i++) {
            int id = team.get(i);
            if (used % m != 0) {
                swaps.add(new Swap(used % m, team.get(i - 1), id));
            }
            if (used % m == 0 || used % m + d[id] > m) {
                start += id + " ";
            }
            used += d[id];
        }
        Collections.sort(swaps);

        System.out.println(z);
        System.out.println(start.trim());
        System.out.println(swaps.size());
        for (Swap swap : swaps) {
            System.out.println(swap);
        }
    }
}

class Swap implements Comparable<Swap> {
    int x, off, on;

    Swap(int x, int off, int on) {
        this.x = x;
        this.off = off;
        this.on = on;
    }

    @Override
    public int compareTo(Swap other) {
        return x - other.x;
    }

    @Override
    public String toString() {
        return x + " " + off + " " + on;
    }
}
