int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    int right = 0;
    for (int left = 0; left < values.length; left++) {
        right = Math.max(right, left);
        if (right + 1 < values.length && values[right + 1] <= (long) values[left] * k) {
            right++;
        }
        sizes[left] = right - left + 1;
    }
    return sizes;
}
