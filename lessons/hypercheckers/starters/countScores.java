long countScores(int[] cards, int k) {
    long total = 0;
    return total;
}
