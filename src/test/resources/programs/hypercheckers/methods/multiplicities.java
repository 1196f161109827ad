import java.util.Arrays;

int[][] multiplicities(int[] cards) {
    int[] sorted = cards.clone();
    Arrays.sort(sorted);
    int[] values = new int[sorted.length];
    int[] counts = new int[sorted.length];
    int size = 0;
    int start = 0;
    for (int i = 1; i <= sorted.length; i++) {
        if (i == sorted.length || sorted[i] != sorted[start]) {
            values[size] = sorted[start];
            counts[size] = i - start;
            size++;
            start = i;
        }
    }
    return new int[][] {Arrays.copyOf(values, size), Arrays.copyOf(counts, size)};
}
