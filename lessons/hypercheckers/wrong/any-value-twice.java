long scoresFor(int count, int w, int t) {
    long allDifferent = 3L * w * (w - 1);
    long ownPair = count >= 2 ? 3L * w : 0;
    long otherPair = 3L * w;
    long allEqual = count >= 3 ? 1 : 0;
    return allDifferent + ownPair + otherPair + allEqual;
}
