int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    return sizes;
}
