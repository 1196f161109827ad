int[][] multiplicities(int[] cards) {
    int[] row = cards;
    int[] values = new int[row.length];
    int[] counts = new int[row.length];
    int size = 0;
    for (int card : row) {
        int at = 0;
        while (at < size && values[at] != card) {
            at++;
        }
        size = Math.max(size, at + 1);
        values[at] = card;
        counts[at]++;
    }
    return new int[][] {values, counts};
}
