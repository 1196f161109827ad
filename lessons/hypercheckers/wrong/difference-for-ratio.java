int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    for (int i = 0; i < values.length; i++) {
        for (int j = i; j < values.length; j++) {
            if (values[j] - values[i] <= k) {
                sizes[i]++;
            }
        }
    }
    return sizes;
}
