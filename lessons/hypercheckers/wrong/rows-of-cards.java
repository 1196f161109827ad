long countScores(int[] cards, int k) {
    long total = 0;
    for (int a = 0; a < cards.length; a++) {
        for (int b = 0; b < cards.length; b++) {
            for (int c = 0; c < cards.length; c++) {
                long x = cards[a], y = cards[b], z = cards[c];
                if (a != b && b != c && a != c && Math.max(x, Math.max(y, z)) <= Math.min(x, Math.min(y, z)) * k) {
                    total++;
                }
            }
        }
    }
    return total;
}
