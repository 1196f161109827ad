int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    for (int[] before : stints) {
        for (int[] now : stints) {
            if (before[2] == now[1]) {
                changes.add(new int[] {now[1], before[0], now[0]});
            }
        }
    }
    return changes.toArray(new int[0][]);
}
