int[][] multiplicities(int[] cards) {
    int[] values = new int[cards.length];
    int[] counts = new int[cards.length];
    return new int[][] {values, counts};
}
