int[][] multiplicities(int[] cards) {
    int[] row = cards.clone();
    Arrays.sort(row);
    int[] values = new int[row.length];
    int[] counts = new int[row.length];
    int size = 0;
    for (int i = 1; i < row.length; i++) {
        if (row[i] == row[i - 1]) {
            if (size == 0 || values[size - 1] != row[i]) {
                counts[size] = 1;
                values[size++] = row[i];
            }
            counts[size - 1]++;
        }
    }
    return new int[][] {Arrays.copyOf(values, size), Arrays.copyOf(counts, size)};
}
