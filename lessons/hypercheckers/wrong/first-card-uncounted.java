int[][] multiplicities(int[] cards) {
    int[] row = cards.clone();
    Arrays.sort(row);
    int[] values = new int[row.length];
    int[] counts = new int[row.length];
    int size = 0;
    for (int card : row) {
        if (size == 0 || card != values[size - 1]) {
            values[size++] = card;
        } else {
            counts[size - 1]++;
        }
    }
    return new int[][] {Arrays.copyOf(values, size), Arrays.copyOf(counts, size)};
}
