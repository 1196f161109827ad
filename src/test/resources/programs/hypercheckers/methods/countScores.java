import java.util.Arrays;

long countScores(int[] cards, int k) {
    int[] values = Arrays.stream(cards).sorted().distinct().toArray();
    int[] counts = new int[values.length];
    for (int card : cards) {
        counts[Arrays.binarySearch(values, card)]++;
    }
    long total = 0;
    int right = 0;
    int pairs = 0;
    for (int left = 0; left < values.length; left++) {
        while (right < values.length && fits(values[left], values[right], k)) {
            if (counts[right] >= 2) pairs++;
            right++;
        }
        if (counts[left] >= 2) pairs--;
        long w = right - left - 1;
        total += 3 * w * (w - 1) + 3 * pairs;
        if (counts[left] >= 2) total += 3 * w;
        if (counts[left] >= 3) total++;
    }
    return total;
}

boolean fits(int smallest, int other, int k) {
    return other <= (long) smallest * k;
}
