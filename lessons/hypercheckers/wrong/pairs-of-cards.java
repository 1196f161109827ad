int[] pairCounts(int[] counts, int[] sizes) {
    int[] pairs = new int[counts.length];
    for (int i = 0; i < counts.length; i++) {
        for (int j = i + 1; j < i + sizes[i]; j++) {
            pairs[i] += counts[j] / 2;
        }
    }
    return pairs;
}
