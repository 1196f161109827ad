int[] pairCounts(int[] counts, int[] sizes) {
    int[] pairs = new int[counts.length];
    for (int i = 0; i < counts.length; i++) {
        for (int j = i + 1; j < i + 2; j++) {
            pairs[i] += counts[i] >= 2 ? 1 : 0;
        }
    }
    return pairs;
}
