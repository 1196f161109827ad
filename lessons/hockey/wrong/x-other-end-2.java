int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    for (int i = 1; i < stints.length; i++) {
        int[] before = stints[i - 1];
        int[] now = stints[i];
        if (now[1] > 0) {
            changes.add(new int[] {before[1], before[0], now[0]});
        }
    }
    return changes.toArray(new int[0][]);
}
