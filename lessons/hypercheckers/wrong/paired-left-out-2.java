long scoresFor(int count, int w, int t) {
    long allDifferent = 3L * (w - t) * (w - t - 1);
    long ownPair = count >= 2 ? 3L * (w - t) : 0;
    long otherPair = 3L * t;
    long allEqual = count >= 3 ? 1 : 0;
    return allDifferent + ownPair + otherPair + allEqual;
}
