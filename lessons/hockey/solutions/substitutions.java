int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    for (int i = 1; i < stints.length; i++) {
        int from = stints[i][1];
        if (from > 0) {
            int off = stints[i - 1][0];
            int on = stints[i][0];
            changes.add(new int[] {from, off, on});
        }
    }
    return changes.toArray(new int[0][]);
}
