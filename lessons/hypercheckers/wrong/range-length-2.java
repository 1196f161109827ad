int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    for (int i = 0; i < values.length; i++) {
        sizes[i] = Math.min(values[i] * k, values[values.length - 1]) - values[i] + 1;
    }
    return sizes;
}
