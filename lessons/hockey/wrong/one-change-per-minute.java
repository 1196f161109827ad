int[][] substitutions(int[][] stints) {
    Map<Integer, int[]> changes = new TreeMap<>();
    for (int i = 1; i < stints.length; i++) {
        if (stints[i][1] > 0) {
            changes.put(stints[i][1], new int[] {stints[i][1], stints[i - 1][0], stints[i][0]});
        }
    }
    return changes.values().toArray(new int[0][]);
}
