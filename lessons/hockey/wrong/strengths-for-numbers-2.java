int[] order(int[] strength) {
    int[] order = new int[strength.length];
    for (int i = 0; i < strength.length; i++) {
        int ahead = 0;
        for (int j = 0; j < strength.length; j++) {
            if (strength[j] < strength[i] || (strength[j] == strength[i] && j < i)) {
                ahead++;
            }
        }
        order[ahead] = strength[i];
    }
    return order;
}
