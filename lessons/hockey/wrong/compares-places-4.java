int[] order(int[] strength) {
    int n = strength.length;
    int[] order = new int[n];
    Arrays.setAll(order, i -> i + 1);
    for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
            if (strength[i] < strength[j]) {
                int moved = order[i];
                order[i] = order[j];
                order[j] = moved;
            }
        }
    }
    return order;
}
