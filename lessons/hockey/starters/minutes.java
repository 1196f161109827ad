int[] minutes(int m, int[] stamina, int[] order) {
    int[] minutes = new int[stamina.length];
    return minutes;
}
