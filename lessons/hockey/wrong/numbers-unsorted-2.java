int[] order(int[] strength) {
    int[] order = new int[strength.length];
    for (int i = 0; i < order.length; i++) {
        order[i] = order.length - i;
    }
    return order;
}
