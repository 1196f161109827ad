int[] minutes(int m, int[] stamina, int[] order) {
    int[] minutes = new int[stamina.length];
    int left = 6 * m;
    for (int turn = 0; turn < order.length; turn++) {
        int player = order[turn];
        int share = Math.min(stamina[player - 1], left);
        minutes[player - 1] = share;
        left -= stamina[player - 1];
    }
    return minutes;
}
