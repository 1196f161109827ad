int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    for (int i = 0; i < values.length; i++) {
        for (int j = 0; j < values.length; j++) {
            if (values[j] <= (long) values[i] * k && values[i] <= (long) values[j] * k) {
                sizes[i]++;
            }
        }
    }
    return sizes;
}
