long scoresFor(int count, int w, int t) {
    long allDifferent = 3L * w * (w - 1);
    long ownPair = 3L * w;
    long otherPair = 3L * t;
    long allEqual = count >= 3 ? 1 : 0;
    return allDifferent + ownPair + otherPair + allEqual;
}
