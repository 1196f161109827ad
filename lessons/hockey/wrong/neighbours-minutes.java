long totalStrength(int[] strength, int[] minutes) {
    long total = 0;
    for (int i = 0; i + 1 < strength.length; i++) {
        total += (long) strength[i + 1] * minutes[i];
    }
    return total;
}
