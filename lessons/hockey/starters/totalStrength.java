long totalStrength(int[] strength, int[] minutes) {
    return 0;
}
