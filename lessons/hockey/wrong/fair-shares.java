int[] minutes(int m, int[] stamina, int[] order) {
    int[] minutes = new int[stamina.length];
    int left = 6 * m;
    while (left > 0) {
        for (int player : order) {
            if (left > 0 && minutes[player - 1] < stamina[player - 1]) {
                minutes[player - 1]++;
                left--;
            }
        }
    }
    return minutes;
}
