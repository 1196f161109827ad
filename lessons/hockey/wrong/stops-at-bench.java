long totalStrength(int[] strength, int[] minutes) {
    long total = 0;
    for (int i = 0; i < strength.length && minutes[i] > 0; i++) {
        total += (long) strength[i] * minutes[i];
    }
    return total;
}
