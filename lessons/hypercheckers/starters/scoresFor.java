long scoresFor(int count, int w, int t) {
    return 0;
}
