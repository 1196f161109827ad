long countScores(int[] cards, int k) {
    Set<String> seen = new HashSet<>();
    for (int a = 0; a < cards.length; a++) {
        for (int b = a + 1; b < cards.length; b++) {
            for (int c = b + 1; c < cards.length; c++) {
                long x = cards[a], y = cards[b], z = cards[c];
                if (Math.max(x, Math.max(y, z)) <= Math.min(x, Math.min(y, z)) * k) {
                    seen.add(x + ":" + y + ":" + z);
                }
            }
        }
    }
    return seen.size();
}
