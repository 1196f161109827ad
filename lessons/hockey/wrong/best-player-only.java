long totalStrength(int[] strength, int[] minutes) {
    long best = 0;
    for (int i = 0; i < strength.length; i++) {
        best = Math.max(best, (long) strength[i] * minutes[i]);
    }
    return best;
}
