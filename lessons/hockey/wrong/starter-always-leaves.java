int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    int starter = 0;
    for (int[] now : stints) {
        if (now[1] == 0) {
            starter = now[0];
        } else {
            changes.add(new int[] {now[1], starter, now[0]});
        }
    }
    return changes.toArray(new int[0][]);
}
