int[][] lanes(int m, int[] order, int[] minutes) {
    List<int[]> stints = new ArrayList<>();
    int from = 0;
    for (int player : order) {
        int left = minutes[player - 1];
        if (left > 0) {
            while (left > 0) {
                int to = Math.min(from + left, m);
                stints.add(new int[] {player, from + 1, to});
                left -= to - from;
                from = to % m;
            }
        }
    }
    return stints.toArray(new int[0][]);
}
