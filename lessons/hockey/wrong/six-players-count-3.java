long totalStrength(int[] strength, int[] minutes) {
    return IntStream.range(0, minutes.length).filter(i -> minutes[i] > 0).limit(6).mapToLong(i -> (long) strength[i] * minutes[i]).sum();
}
