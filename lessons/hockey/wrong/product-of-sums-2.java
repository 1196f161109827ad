long totalStrength(int[] strength, int[] minutes) {
    long total = 0;
    for (int i = 0; i < strength.length; i++) {
        total += strength[i];
    }
    return total * Arrays.stream(minutes).sum() / 6;
}
