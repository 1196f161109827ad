int[] order(int[] strength) {
    int n = strength.length;
    int[] order = new int[n];
    Arrays.setAll(order, i -> i + 1);
    for (int pass = 0; pass < n - 1; pass++) {
        for (int j = 0; j < n - 1 - pass; j++) {
            if (strength[j] < strength[j + 1]) {
                int moved = order[j];
                order[j] = order[j + 1];
                order[j + 1] = moved;
            }
        }
    }
    return order;
}
