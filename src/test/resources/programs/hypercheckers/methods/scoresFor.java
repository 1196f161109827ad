long scoresFor(int count, int w, int t) {
    long scores = 3L * w * (w - 1);
    scores += 3L * t;
    if (count >= 2) scores += 3L * w;
    if (count >= 3) scores += 1;
    return scores;
}
