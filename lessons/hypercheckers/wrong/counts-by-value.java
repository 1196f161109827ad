int[][] multiplicities(int[] cards) {
    int[] counts = new int[Arrays.stream(cards).max().getAsInt() + 1];
    for (int card : cards) {
        counts[card]++;
    }
    return new int[][] {Arrays.stream(cards).distinct().sorted().toArray(), counts};
}
