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
            if (from + left > m) {
                stints.add(new int[] {player, from, m});
                from = 0;
            }
            stints.add(new int[] {player, from, from + left});
            from = (from + left) % m;
        }
    }
    return stints.toArray(new int[0][]);
}
