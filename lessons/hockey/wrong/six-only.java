int[] order(int[] strength) {
    return IntStream.rangeClosed(1, strength.length).boxed().sorted((a, b) -> strength[b - 1] - strength[a - 1]).limit(6).mapToInt(player -> player).toArray();
}
