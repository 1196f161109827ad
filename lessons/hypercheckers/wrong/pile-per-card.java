int[][] multiplicities(int[] cards) {
    int[] row = cards.clone();
    Arrays.sort(row);
    int[] values = new int[row.length];
    int[] counts = new int[row.length];
    int size = 0;
    for (int card : row) {
        for (int other : row) {
            counts[size] += other == card ? 1 : 0;
        }
        values[size++] = card;
    }
    return new int[][] {Arrays.copyOf(values, size), Arrays.copyOf(counts, size)};
}
