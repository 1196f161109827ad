package etude.problem.hypercheckers;

import java.util.List;

/** How many scores of each kind have v as their smallest number: v:a:b, v:v:a, v:a:a and v:v:v, in any order. */
record Scores(long different, long ownPair, long otherPair, long triple) {
    static final Scores NONE = new Scores(0, 0, 0, 0);
    static final List<String> PATTERNS = List.of("v:a:b", "v:v:a", "v:a:a", "v:v:v");

    /** For a value on {@code count} cards with w other values in its window, t of them on two or more cards. */
    static Scores of(int count, long w, long t) {
        return new Scores(3 * w * (w - 1), count >= 2 ? 3 * w : 0, 3 * t, count >= 3 ? 1 : 0);
    }

    long total() {
        return different + ownPair + otherPair + triple;
    }

    Scores plus(Scores other) {
        return new Scores(
                different + other.different,
                ownPair + other.ownPair,
                otherPair + other.otherPair,
                triple + other.triple);
    }

    /** In the order of {@link #PATTERNS}. */
    long[] byKind() {
        return new long[] {different, ownPair, otherPair, triple};
    }
}
