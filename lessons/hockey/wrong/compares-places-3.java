int[] order(int[] strength) {
    int n = strength.length;
    int[] order = new int[n];
    Arrays.setAll(order, i -> i + 1);
    for (int pass = 1; pass < n; pass++) {
        for (int j = 0; j < n - 1; j++) {
            if (strength[j] < strength[j + 1]) {
                int moved = order[j];
                order[j] = order[j + 1];
                order[j + 1] = moved;
            }
        }
    }
    return order;
}
