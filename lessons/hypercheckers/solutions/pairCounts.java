int[] pairCounts(int[] counts, int[] sizes) {
    int[] before = new int[counts.length + 1];
    for (int i = 0; i < counts.length; i++) {
        before[i + 1] = before[i] + (counts[i] >= 2 ? 1 : 0);
    }
    int[] pairs = new int[counts.length];
    for (int i = 0; i < counts.length; i++) {
        pairs[i] = before[i + sizes[i]] - before[i + 1];
    }
    return pairs;
}
