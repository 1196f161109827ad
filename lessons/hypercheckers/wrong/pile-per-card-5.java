int[][] multiplicities(int[] cards) {
    int[] row = cards.clone();
    Arrays.sort(row);
    int[] values = new int[row.length];
    int[] counts = new int[row.length];
    int size = 0;
    for (int i = 0; i < row.length; i++) {
        for (int j = i; j < row.length; j++) {
            counts[size] += row[j] == row[i] ? 1 : 0;
        }
        values[size++] = row[i];
    }
    return new int[][] {Arrays.copyOf(values, size), Arrays.copyOf(counts, size)};
}
