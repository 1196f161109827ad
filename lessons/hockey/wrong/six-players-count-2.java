long totalStrength(int[] strength, int[] minutes) {
    long total = 0;
    for (int i = 0; i < strength.length; i++) {
        int own = strength[i];
        total += Arrays.stream(strength).filter(other -> other > own).count() < 6 ? (long) strength[i] * minutes[i] : 0;
    }
    return total;
}
