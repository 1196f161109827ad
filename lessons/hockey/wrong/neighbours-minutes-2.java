long totalStrength(int[] strength, int[] minutes) {
    long total = 0;
    for (int i = 0; i + 1 < strength.length; i++) {
        total += (long) strength[i] * minutes[i + 1];
    }
    return total;
}
