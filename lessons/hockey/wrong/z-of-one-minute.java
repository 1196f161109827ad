long totalStrength(int[] strength, int[] minutes) {
    return Arrays.stream(strength).sorted().skip(strength.length - 6).sum();
}
