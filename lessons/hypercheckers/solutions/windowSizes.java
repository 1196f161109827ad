int[] windowSizes(int[] values, int k) {
    int[] sizes = new int[values.length];
    int last = values.length - 1;
    int right = 0;
    for (int left = 0; left <= last; left++) {
        long limit = (long) values[left] * k;
        while (right < last && values[right + 1] <= limit) {
            right++;
        }
        sizes[left] = right - left + 1;
    }
    return sizes;
}
