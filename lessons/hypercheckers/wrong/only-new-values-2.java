int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    int end = 0;
    for (int left = 0; left < values.length; left++) {
        sizes[left] = left == 0 ? 0 : 1;
        while (end < values.length && values[end] <= (long) values[left] * k) {
            end++;
            sizes[left]++;
        }
    }
    return sizes;
}
