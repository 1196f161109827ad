long totalStrength(int[] strength, int[] minutes) {
    long total = 0;
    for (int i = 0; i < strength.length; i++) {
        total += minutes[i] > 0 ? strength[i] : 0;
    }
    return total * Arrays.stream(minutes).max().getAsInt();
}
