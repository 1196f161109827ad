int[] order(int[] strength) {
    int[] order = new int[strength.length];
    return order;
}
