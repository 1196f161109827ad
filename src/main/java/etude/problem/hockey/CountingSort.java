package etude.problem.hockey;

/** Orders half a million items by small keys without boxing them. */
final class CountingSort {
    private CountingSort() {}

    /** The indexes of {@code keys} from the smallest key up; equal keys keep their order. */
    static int[] indexesBy(int[] keys) {
        int min = keys.length == 0 ? 0 : keys[0];
        int max = min;
        for (int key : keys) {
            min = Math.min(min, key);
            max = Math.max(max, key);
        }
        int[] next = new int[max - min + 2];
        for (int key : keys) {
            next[key - min + 1]++;
        }
        for (int i = 1; i < next.length; i++) {
            next[i] += next[i - 1];
        }
        int[] indexes = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            indexes[next[keys[i] - min]++] = i;
        }
        return indexes;
    }
}
