long scoresFor(int count, int w, int t) {
    long allDifferent = 3L * w * (w - 1) * count;
    long ownPair = 3L * w * count * (count - 1) / 2;
    long otherPair = 3L * t * count;
    long allEqual = (long) count * (count - 1) * (count - 2) / 6;
    return allDifferent + ownPair + otherPair + allEqual;
}
