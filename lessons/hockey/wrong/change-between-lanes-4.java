int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    for (int i = 1; i < stints.length; i++) {
        int[] before = stints[i - 1];
        int[] now = stints[i];
        if (before[0] != now[0]) {
            changes.add(new int[] {before[2], before[0], now[0]});
        }
    }
    return changes.toArray(new int[0][]);
}
