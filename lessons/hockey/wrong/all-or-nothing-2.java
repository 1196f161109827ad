int[] minutes(int m, int[] stamina, int[] order) {
    int[] minutes = new int[stamina.length];
    int left = 6 * m;
    for (int turn = 0; turn < order.length; turn++) {
        int player = order[turn];
        int share = stamina[player - 1] <= left ? stamina[player - 1] : 0;
        minutes[player - 1] = share;
        left -= stamina[player - 1];
    }
    return minutes;
}
