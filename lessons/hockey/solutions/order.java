int[] order(int[] strength) {
    Integer[] players = new Integer[strength.length];
    for (int i = 0; i < players.length; i++) {
        players[i] = i + 1;
    }
    Arrays.sort(players, (a, b) ->
            Integer.compare(strength[b - 1], strength[a - 1]));
    int[] order = new int[players.length];
    for (int i = 0; i < players.length; i++) {
        order[i] = players[i];
    }
    return order;
}
