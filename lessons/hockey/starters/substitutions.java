int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    return changes.toArray(new int[0][]);
}
