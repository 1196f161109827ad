import java.util.Arrays;

int[] order(int[] strength) {
    int n = strength.length;
    long[] keys = new long[n];
    for (int i = 0; i < n; i++) {
        keys[i] = strength[i] * 1_000_000L + i;
    }
    Arrays.sort(keys);
    int[] numbers = new int[n];
    for (int i = 0; i < n; i++) {
        numbers[i] = (int) (keys[n - 1 - i] % 1_000_000) + 1;
    }
    return numbers;
}
