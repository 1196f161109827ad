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
        if (left > 0) {
            while (left > 0) {
                int to = Math.min(from + left, m);
                stints.add(new int[] {player, from, to});
                left -= to - from;
                from = to % m;
            }
        }
    }
    return stints.toArray(new int[0][]);
}
