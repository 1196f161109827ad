int[][] multiplicities(int[] cards) {
    int[] sorted = cards.clone();
    Arrays.sort(sorted);
    int[] values = new int[sorted.length];
    int[] counts = new int[sorted.length];
    int size = 0;
    for (int card : sorted) {
        if (size == 0 || card != values[size - 1]) {
            values[size] = card;
            size++;
        }
        counts[size - 1]++;
    }
    values = Arrays.copyOf(values, size);
    counts = Arrays.copyOf(counts, size);
    return new int[][] {values, counts};
}
