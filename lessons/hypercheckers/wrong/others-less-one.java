long scoresFor(int count, int w, int t) {
    long allDifferent = w == 0 ? 0 : 3L * (w - 1) * (w - 2);
    long ownPair = count >= 2 && w > 0 ? 3L * (w - 1) : 0;
    long otherPair = 3L * t;
    long allEqual = count >= 3 ? 1 : 0;
    return allDifferent + ownPair + otherPair + allEqual;
}
