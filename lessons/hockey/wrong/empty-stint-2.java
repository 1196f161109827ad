int[][] lanes(int m, int[] order, int[] minutes) {
    List<int[]> stints = new ArrayList<>();
    int from = 0;
    for (int player : order) {
        int left = minutes[player - 1];
        if (left > 0) {
            if (from + left < m) {
                stints.add(new int[] {player, from, from + left});
                from += left;
            } else {
                stints.add(new int[] {player, from, m});
                from += left - m;
                stints.add(new int[] {player, 0, from});
            }
        }
    }
    return stints.toArray(new int[0][]);
}
