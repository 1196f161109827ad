int[][] lanes(int m, int[] order, int[] minutes) {
    List<int[]> stints = new ArrayList<>();
    int from = 0;
    for (int player : order) {
        int left = minutes[player - 1];
        if (left > 0) {
            stints.add(new int[] {player, from, from + left});
            from += left;
        }
    }
    return stints.toArray(new int[0][]);
}
