int[] pairCounts(int[] counts, int[] sizes) {
    int[] pairs = new int[counts.length];
    for (int i = 0; i < counts.length; i++) {
        for (int j = 0; j < sizes[i]; j++) {
            pairs[i] += counts[j] >= 2 ? 1 : 0;
        }
        for (int j = 0; j <= i; j++) {
            pairs[i] -= counts[j] >= 2 ? 1 : 0;
        }
    }
    return pairs;
}
