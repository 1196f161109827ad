int[] pairCounts(int[] counts, int[] sizes) {
    int[] pairs = new int[counts.length];
    for (int i = 0; i < counts.length; i++) {
        for (int j = Math.min(i + 2, counts.length); j < Math.min(i + sizes[i] + 1, counts.length); j++) {
            pairs[i] += counts[j] >= 2 ? 1 : 0;
        }
    }
    return pairs;
}
