package etude.problem.hockey;

import static etude.problem.Randoms.between;
import static etude.problem.Randoms.fill;
import static etude.problem.Randoms.oneOf;
import static etude.problem.Randoms.shuffle;
import static etude.problem.hockey.Roster.MAX_MINUTES;
import static etude.problem.hockey.Roster.MAX_PLAYERS;
import static etude.problem.hockey.Roster.MAX_STRENGTH;
import static etude.problem.hockey.Roster.ON_FIELD;

import etude.problem.Instance;
import etude.problem.TestRecipe;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Generated inputs: the hidden tests, and probes for the search and the diagnosis. */
final class TeamGenerator {
    private TeamGenerator() {}

    static List<TestRecipe> hiddenTests(List<Instance> samples) {
        TestRecipe.Book book = new TestRecipe.Book();
        book.add((random, n) -> uniform(random, n, 1, 9, 1), 6, 7, 12, 50, 5000);
        samples.forEach(book::add);
        book.add((random, n) -> uniform(random, n, 2, 5, 2), 6, 7, 7, 8, 9, 12, 13);
        book.add(TeamGenerator::small, 7, 7, 7, 8, 8, 8, 8, 9, 9, 10, 10, 11, 12, 14, 16, 20);
        for (int rank = 0; rank < 12; rank++) {
            int wholeMatch = rank;
            book.add((random, n) -> wholeMatchAt(random, n, between(random, 5, 50), wholeMatch), 14, 20 + rank);
        }
        book.add((random, n) -> exactFit(random, n, between(random, n / 6 + 1, 50)), 6, 7, 8, 10, 13, 25, 50);
        book.add((random, n) -> uniform(random, n, 50, between(random, 1, 2), 50), 7, 9, 20, 50);
        book.add((random, n) -> uniform(random, n, 50, MAX_STRENGTH, between(random, 10, 50)), 15, 30, 50, 50);
        book.add(TeamGenerator::cutShort, 7, 8, 9, 12, 30);
        book.add((random, n) -> uniform(random, n, between(random, 100, 5000), 1000, 5000), 9, 60, 200, 1000, 5000);
        book.add((random, n) -> exactFit(random, n, 5000), 7, 100, 1000, 5000);
        book.add((random, n) -> wholeMatchAt(random, n, 5000, between(random, 1, 9)), 40, 700);
        // Z passes 2³¹ within the second group, and one player's share of it in the third.
        book.add((random, n) -> strongest(random, n, 5000, 5000), 6, 11, 300);
        book.add((random, n) -> strongest(random, n, MAX_MINUTES, MAX_MINUTES), 6, 7, 20, 2000);
        book.add((random, n) -> wholeMatchAt(random, n, MAX_MINUTES, between(random, 1, 9)), 15, 20_000);
        // Nearly everyone plays: the longest output, and the most work for a method that takes M·N.
        book.add(TeamGenerator::everyonePlays, 30_000, MAX_PLAYERS);
        book.add((random, n) -> uniform(random, n, n, MAX_STRENGTH, n), 100_000);
        book.add((random, n) -> ordered(random, n, n / ON_FIELD), 600, 150_000);
        book.add((random, n) -> uniform(random, n, n, 3, 20), MAX_PLAYERS);
        return book.smallestFirst();
    }

    static Roster probe(Random random, int round) {
        int n = between(random, 6, round % 4 == 3 ? 14 : 8);
        if (round < 100) {
            return round % 5 == 4 ? cutShort(random, Math.max(7, n)) : small(random, n);
        }
        return round % 2 == 0
                ? uniform(random, n, between(random, 1, 60), oneOf(random, 2, 300, MAX_STRENGTH), 60)
                : strongest(random, n, oneOf(random, 5000, MAX_MINUTES), MAX_MINUTES);
    }

    /** A short match with players of different strength, so that the best shares are the only best ones. */
    static Roster small(Random random, int n) {
        int m = between(random, 2, 7);
        int[] strength = shuffle(random, fill(n, i -> 3 * i + between(random, 1, 3)));
        return rested(new Roster(m, strength, fill(n, i -> Math.min(m, between(random, 1, m + 2)))));
    }

    /** A team that can be followed by hand, in which no strength looks like a player's number. */
    static Roster telling(Random random, int n) {
        int m = between(random, 3, 5);
        int[] strength = shuffle(random, fill(n, i -> 10 * (i + 1)));
        return rested(new Roster(m, strength, fill(n, i -> Math.min(m, between(random, m - 1, m + 1)))));
    }

    /** No two players tie in strength, in a stamina short of the match, or in the product or ratio of the two. */
    static Roster untied(Random random) {
        int n = between(random, 9, 11);
        int m = between(random, 24, 30);
        int wholeMatch = between(random, 0, 2);
        int[] gaps = shuffle(random, fill(12, i -> i + 1));
        int[] stamina = shuffle(random, fill(n, i -> i < wholeMatch ? m : m - gaps[i]));
        int[] primes = shuffle(random, new int[] {31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 101, 103});
        Roster team = new Roster(m, Arrays.copyOf(primes, n), stamina);
        return team.missingMinutes() <= 0 ? team : untied(random);
    }

    static Roster uniform(Random random, int n, int m, int maxStrength, int maxStamina) {
        int[] strength = fill(n, i -> between(random, 1, maxStrength));
        return rested(new Roster(m, strength, fill(n, i -> between(random, 1, Math.min(m, maxStamina)))));
    }

    /** The same team with just enough stamina added to be valid. */
    static Roster rested(Roster team) {
        int[] stamina = team.stamina().clone();
        for (long missing = team.missingMinutes(); missing > 0; ) {
            long each = (missing + stamina.length - 1) / stamina.length;
            for (int i = 0; i < stamina.length; i++) {
                int added = (int) Math.min(Math.min(each, missing), team.minutes() - stamina[i]);
                stamina[i] += added;
                missing -= added;
            }
        }
        return new Roster(team.minutes(), team.strength(), stamina);
    }

    static Roster everyonePlays(Random random, int n) {
        return exactFit(random, n, n);
    }

    /** The stamina adds up to exactly 6·M. */
    private static Roster exactFit(Random random, int n, int m) {
        return uniform(
                random, n, m, MAX_STRENGTH, Math.max(1, (int) ((long) ON_FIELD * m / n * (n < 10_000 ? 10 : 17) / 10)));
    }

    /** The player of the given rank can play the whole match, and those before cannot. */
    private static Roster wholeMatchAt(Random random, int n, int m, int rank) {
        int[] ranks = shuffle(random, fill(n, i -> i));
        int[] stamina = fill(n, i -> ranks[i] == rank ? m : between(random, 1, ranks[i] < rank ? m * 2 / 5 : m));
        return rested(new Roster(m, fill(n, i -> 2 * (n - ranks[i])), stamina));
    }

    /** The last player to be picked could play the whole match, and gets only a part of it. */
    private static Roster cutShort(Random random, int n) {
        int m = between(random, 3, 9);
        int[] ranks = shuffle(random, fill(n, i -> i));
        return new Roster(m, fill(n, i -> n - ranks[i]), fill(n, i -> ranks[i] == 0 ? between(random, 1, m - 1) : m));
    }

    private static Roster strongest(Random random, int n, int m, int maxStamina) {
        int[] stamina = fill(n, i -> Math.min(m, between(random, m / 2, maxStamina)));
        return rested(new Roster(m, fill(n, i -> MAX_STRENGTH - random.nextInt(n)), stamina));
    }

    /** Already ordered, with one minute each: the worst case of a quicksort with a fixed pivot. */
    private static Roster ordered(Random random, int n, int m) {
        int weakest = between(random, 1, 99);
        return rested(new Roster(
                Math.max(1, m), fill(n, i -> weakest + (int) ((long) i * 99_000 / n)), fill(n, i -> 1)));
    }
}
