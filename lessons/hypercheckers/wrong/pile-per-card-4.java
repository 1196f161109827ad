int[][] multiplicities(int[] cards) {
    int[] row = cards.clone();
    Arrays.sort(row);
    int[] values = new int[row.length];
    int[] counts = new int[row.length];
    int size = 0;
    for (int card : row) {
        counts[size] = size > 0 && values[size - 1] == card ? counts[size - 1] + 1 : 1;
        values[size++] = card;
    }
    return new int[][] {Arrays.copyOf(values, size), Arrays.copyOf(counts, size)};
}
