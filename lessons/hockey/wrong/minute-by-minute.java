int[] minutes(int m, int[] stamina, int[] order) {
    int[] minutes = new int[stamina.length];
    for (int minute = 0; minute < m; minute++) {
        int playing = 0;
        for (int player : order) {
            if (playing < 6 && minutes[player - 1] < stamina[player - 1]) {
                minutes[player - 1]++;
                playing++;
            }
        }
    }
    return minutes;
}
