package etude.problem.hockey;

import etude.figure.Figure;
import etude.problem.AnswerCheck;
import etude.problem.AnswerReader;
import etude.problem.Instance;
import etude.problem.Randoms;
import etude.problem.ShrinkingMoves;
import etude.problem.Trace;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.NumberReader;
import etude.text.NumberText;
import etude.text.Output;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The length of the match and the players. Player number p is at index p − 1. */
record Roster(int minutes, int[] strength, int[] stamina) implements Instance {
    static final int ON_FIELD = 6;
    static final int MAX_MINUTES = 500_000;
    static final int MAX_PLAYERS = 500_000;
    static final int MAX_STRENGTH = 100_000;

    static Roster read(NumberReader reader) {
        int minutes = reader.next("hockey.m", 0, 1, MAX_MINUTES);
        int players = reader.next("hockey.n", 0, ON_FIELD, MAX_PLAYERS);
        Roster roster = new Roster(minutes, new int[players], new int[players]);
        for (int i = 0; i < players; i++) {
            roster.strength[i] = reader.next("hockey.strength-of", i + 1, 1, MAX_STRENGTH);
            roster.stamina[i] = reader.next("hockey.stamina-of", i + 1, 1, minutes);
        }
        reader.expectEnd(Message.of("hockey.promised", players));
        long missing = roster.missingMinutes();
        if (missing > 0) {
            throw new BadInput("hockey.too-tired", missing, minutes, ON_FIELD * minutes);
        }
        return roster;
    }

    /** How far the stamina falls short of filling the match; not positive in a valid roster. */
    long missingMinutes() {
        long missing = (long) ON_FIELD * minutes;
        for (int limit : stamina) {
            missing -= limit;
        }
        return missing;
    }

    @Override
    public int size() {
        return strength.length;
    }

    @Override
    public String text() {
        NumberText text = new NumberText().add(minutes, ' ').add(size(), '\n');
        for (int i = 0; i < size(); i++) {
            text.add(strength[i], ' ').add(stamina[i], '\n');
        }
        return text.take();
    }

    @Override
    public Message summary() {
        return Message.of("hockey.summary", size(), minutes);
    }

    @Override
    public List<Map.Entry<String, Object>> variables() {
        return List.of(
                Map.entry("m", minutes),
                Map.entry("n", size()),
                Map.entry("strength", strength),
                Map.entry("stamina", stamina));
    }

    @Override
    public void answer(Appendable out) throws IOException {
        MinuteShares shares = new MinuteShares(this);
        LaneLayout.of(shares).schedule(shares.total).write(out);
    }

    @Override
    public AnswerCheck check(Output answer) {
        AnswerCheck check =
                AnswerReader.check(answer, reader -> new ScheduleChecker(this, Schedule.read(reader, this)).check());
        return check instanceof AnswerCheck.Malformed malformed
                ? Schedule.oddLine(answer)
                        .<AnswerCheck>map(odd ->
                                new AnswerCheck.Malformed(malformed.reason().and(odd), malformed.awaited()))
                        .orElse(check)
                : check;
    }

    @Override
    public List<Figure> compare(Output answer) {
        return new MatchPictures(this).beside(answer);
    }

    /** Among equals any order is right, so these arrays are only one right choice. */
    @Override
    public Map<String, int[]> stageArrays() {
        MinuteShares shares = new MinuteShares(this);
        return Map.of(
                "hockey.array-strengths", Randoms.fill(size(), rank -> strength[shares.order[rank] - 1]),
                "hockey.array-order", shares.order,
                "hockey.array-order/from-0", Randoms.fill(size(), rank -> shares.order[rank] - 1),
                "hockey.array-minutes", shares.minutes,
                "hockey.array-minutes/ranked", Randoms.fill(size(), rank -> shares.minutesOf(shares.order[rank])));
    }

    @Override
    public boolean hasOneSetOfStages() {
        return IntStream.of(strength).distinct().count() == size();
    }

    @Override
    public Trace trace() {
        return new MatchTrace(this);
    }

    @Override
    public int[] items() {
        return strength;
    }

    @Override
    public Instance withItems(int[] items) {
        return new Roster(minutes, items, stamina);
    }

    @Override
    public Stream<Instance> telling() {
        if (size() > 9 || minutes > 9 || IntStream.of(strength).anyMatch(value -> value >= 10)) {
            return Stream.empty();
        }
        Random random = new Random(1);
        Supplier<int[]> unlike = () -> Randoms.shuffle(random, Randoms.fill(size(), i -> 10 * (i + 1)));
        // A seventh player lets the staminas differ, which six cannot.
        Stream<Instance> teams = Stream.generate(() -> TeamGenerator.telling(random, Math.max(size(), ON_FIELD + 1)));
        return Stream.of(
                        teams.limit(12),
                        Stream.generate(unlike).limit(4).map(this::withItems),
                        Stream.of(withItems(Randoms.fill(size(), i -> 10 * strength[i]))))
                .flatMap(Function.identity());
    }

    /** Z, since the schedules of one idea differ. */
    @Override
    public String gistOf(Output output) {
        return output.firstNumber().toString();
    }

    @Override
    public Stream<Instance> simpler() {
        Stream<int[]> otherStrength = Stream.concat(
                        Stream.of(ShrinkingMoves.ranks(strength)), ShrinkingMoves.lowered(strength))
                .filter(other -> !Arrays.equals(other, strength));
        return Stream.of(
                        ShrinkingMoves.subsets(size(), ON_FIELD).flatMap(this::withPlayers),
                        ShrinkingMoves.below(minutes).boxed().flatMap(this::withMinutes),
                        otherStrength.map(other -> new Roster(minutes, other, stamina)),
                        ShrinkingMoves.lowered(stamina).map(other -> new Roster(minutes, strength, other)))
                .flatMap(Function.identity())
                .filter(roster -> roster.missingMinutes() <= 0)
                .map(Instance.class::cast);
    }

    /** Fewer players may need more stamina or a shorter match to be a valid team. */
    private Stream<Roster> withPlayers(int[] kept) {
        Roster fewer = new Roster(minutes, ShrinkingMoves.pick(strength, kept), ShrinkingMoves.pick(stamina, kept));
        if (fewer.missingMinutes() <= 0) {
            return Stream.of(fewer);
        }
        int shorter = (int) (minutes - (fewer.missingMinutes() + ON_FIELD - 1) / ON_FIELD);
        return Stream.concat(fewer.withMinutes(shorter).limit(1), Stream.of(TeamGenerator.rested(fewer)));
    }

    private Stream<Roster> withMinutes(int shorter) {
        IntUnaryOperator capped = i -> Math.min(stamina[i], shorter);
        IntUnaryOperator scaled = i -> (int) (((long) stamina[i] * shorter + minutes - 1) / minutes);
        return Stream.of(capped, scaled).map(limit -> new Roster(shorter, strength, Randoms.fill(size(), limit)));
    }
}
