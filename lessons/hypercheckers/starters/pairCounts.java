int[] pairCounts(int[] counts, int[] sizes) {
    int[] pairs = new int[counts.length];
    return pairs;
}
