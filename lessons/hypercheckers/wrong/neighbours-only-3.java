long countScores(int[] cards, int k) {
    Set<String> seen = new HashSet<>();
    for (int a = 0; a < cards.length; a++) {
        for (int b = 0; b < cards.length; b++) {
            for (int c = 0; c < cards.length; c++) {
                long x = cards[a], y = cards[b], z = cards[c];
                if (a != b && b != c && a != c && x <= y * k && y <= z * k && z <= x * k) {
                    seen.add(x + ":" + y + ":" + z);
                }
            }
        }
    }
    return seen.size();
}
