int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    for (int left = 0; left < values.length; left++) {
        int right = left;
        while (right + 1 < values.length && values[right + 1] <= (long) values[0] * k) {
            right++;
        }
        sizes[left] = right - left + 1;
    }
    return sizes;
}
