import java.util.*;

public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int k = in.nextInt();
    int[] cards = new int[n];
    readFrom(in, cards, 0);
    Arrays.sort(cards);
    System.out.println(count(onAtLeast(cards, 1), onAtLeast(cards, 2), k) + onAtLeast(cards, 3).length);
}

static void readFrom(Scanner in, int[] cards, int i) {
    if (i < cards.length) {
        cards[i] = in.nextInt();
        readFrom(in, cards, i + 1);
    }
}

static long count(int[] once, int[] twice, long k) {
    long total = 0;
    for (int v : once) {
        long w = atMost(once, v * k) - atMost(once, v);
        total += 3 * w * (w - 1) + 3L * (atMost(twice, v * k) - atMost(twice, v));
    }
    for (int v : twice) {
        total += 3L * (atMost(once, v * k) - atMost(once, v));
    }
    return total;
}

static int[] onAtLeast(int[] sorted, int copies) {
    int[] found = new int[sorted.length];
    int size = 0;
    for (int i = 0; i + copies <= sorted.length; i++) {
        boolean first = i == 0 || sorted[i - 1] != sorted[i];
        if (first && sorted[i + copies - 1] == sorted[i]) found[size++] = sorted[i];
    }
    return Arrays.copyOf(found, size);
}

static int atMost(int[] sorted, long bound) {
    int at = Arrays.binarySearch(sorted, (int) Math.min(bound, Integer.MAX_VALUE));
    return at < 0 ? ~at : at + 1;
}
