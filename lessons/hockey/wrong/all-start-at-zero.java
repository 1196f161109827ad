int[][] lanes(int m, int[] order, int[] minutes) {
    List<int[]> stints = new ArrayList<>();
    for (int player : order) {
        if (minutes[player - 1] == m) {
            stints.add(new int[] {player, 0, m});
        }
    }
    int from = 0;
    for (int player : order) {
        int left = minutes[player - 1];
        if (left > 0 && left < m) {
            stints.add(new int[] {player, 0, left});
        }
    }
    return stints.toArray(new int[0][]);
}
