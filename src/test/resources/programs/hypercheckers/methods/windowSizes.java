int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    int right = 0;
    for (int left = 0; left < values.length; left++) {
        long limit = (long) values[left] * k;
        while (right < values.length && values[right] <= limit) {
            right++;
        }
        sizes[left] = right - left;
    }
    return sizes;
}
