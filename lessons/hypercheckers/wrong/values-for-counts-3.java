long countScores(int[] cards, int k) {
    int[][] table = multiplicities(cards);
    int[] values = table[0];
    int[] counts = table[1];
    int[] sizes = windowSizes(counts, k);
    int[] pairs = pairCounts(counts, sizes);
    long total = 0;
    for (int i = 0; i < values.length; i++) {
        total += scoresFor(counts[i], sizes[i] - 1, pairs[i]);
    }
    return total;
}
