int[] minutes(int m, int[] stamina, int[] order) {
    int[] given = new int[stamina.length];
    int left = 6 * m;
    for (int i = 0; i < order.length; i++) {
        int player = order[i] - 1;
        given[player] = Math.min(stamina[player], left);
        left -= given[player];
    }
    return given;
}
