package etude.problem.hockey;

import static etude.problem.hockey.Roster.ON_FIELD;

import etude.figure.Figure;
import etude.figure.FigureEntry;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Numerals;
import etude.text.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of the solver's states, and of other people's schedules. */
final class MatchPictures {
    final MinuteShares shares;
    final LaneLayout lanes;
    final Schedule schedule;
    private final Roster roster;
    /** The minutes handed out before each rank. */
    private final int[] givenBefore;
    /** The first minute of each stretch with one line-up. */
    private final int[] stretches;

    MatchPictures(Roster roster) {
        this.roster = roster;
        shares = new MinuteShares(roster);
        lanes = LaneLayout.of(shares);
        schedule = lanes.schedule(shares.total);
        givenBefore = new int[roster.size() + 1];
        for (int rank = 0; rank < roster.size(); rank++) {
            givenBefore[rank + 1] = givenBefore[rank] + shares.minutesOf(shares.order[rank]);
        }
        int[] after = schedule.after();
        stretches = IntStream.range(-1, after.length)
                .filter(row -> row <= 0 || after[row] != after[row - 1])
                .map(row -> row < 0 ? 1 : after[row] + 1)
                .toArray();
    }

    List<Figure> named(String name) {
        return switch (name) {
            case "players" -> List.of(new Figure.Strip(roster.size(), 0, playerRows(i -> i + 1)));
            case "order" -> List.of(new Figure.Strip(roster.size(), 0, playerRows(rank -> shares.order[rank])));
            case "minutes" -> handedOut(roster.size(), false);
            case "lanes" -> List.of(bestLanes(0));
            case "naive-lanes" -> naiveLanes();
            case "line-ups" ->
                List.of(new Figure.Table(
                        "llr", headings("minutes", "line-up", "strength"), stretches.length, this::stretchRow));
            case "substitutions" ->
                List.of(
                        schedule.size() == 0
                                ? Figure.caption("hockey.no-substitutions")
                                : new Figure.Table(
                                        "rrr", headings("after", "off", "on"), schedule.size(), this::substitutionRow));
            case "answer" -> List.of(new Figure.Listing(roster.answer()));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The shares of the first {@code ranks} players; {@code stepping} marks the last as new. */
    List<Figure> handedOut(int ranks, boolean stepping) {
        int all = ON_FIELD * roster.minutes();
        List<Figure.Row> rows = new ArrayList<>(playerRows(rank -> shares.order[rank]));
        rows.add(row("gets", rank -> {
            int minutes = shares.minutesOf(shares.order[rank]);
            if (rank >= ranks) {
                return FigureEntry.of("·", Tone.FAINT);
            }
            return stepping && rank == ranks - 1
                    ? FigureEntry.changed(minutes)
                    : FigureEntry.of(minutes, minutes > 0 ? Tone.ACTIVE : Tone.FAINT);
        }));
        rows.add(row("left", rank -> FigureEntry.of(rank < ranks ? all - givenBefore[rank + 1] : "·", Tone.FAINT)));
        return List.of(
                new Figure.Strip(roster.size(), stepping ? ranks - 1 : 0, rows),
                new Figure.Gauge(givenBefore[ranks], all, Message.of("hockey.handed-out", givenBefore[ranks], all)));
    }

    Figure bestLanes(int cursor) {
        return lanes(lane -> minute -> lanes.playerAt(lane, minute), cursor, 0);
    }

    long strengthAt(int minute) {
        return Arrays.stream(lanes.lineUp(minute)).mapToLong(this::strengthOf).sum();
    }

    /** Someone's schedule with its first broken rule marked, or above a best one if it is legal but weaker. */
    List<Figure> beside(Output answer) {
        Optional<Schedule> given = Schedule.parse(answer, roster);
        if (given.isEmpty()) {
            return List.of(new Figure.Caption(Message.of("hockey.best", shares.total), Tone.STRONG), bestLanes(0));
        }
        return beside(given.get());
    }

    List<Figure> beside(Schedule given) {
        ScheduleChecker replay = new ScheduleChecker(roster, given);
        Optional<BrokenRule> foul = replay.foul();
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure.Caption(Message.of("hockey.yours", replay.total()), Tone.STRONG),
                lanes(
                        replay::lane,
                        foul.map(BrokenRule::minute).orElse(0),
                        foul.map(BrokenRule::player).orElse(0))));
        if (foul.isPresent() && foul.get().rule() == BrokenRule.Rule.NOT_BEST) {
            figures.add(new Figure.Caption(Message.of("hockey.best", shares.total), Tone.STRONG));
            figures.add(bestLanes(0));
        }
        return figures;
    }

    private List<Figure> naiveLanes() {
        LaneLayout naive = LaneLayout.naive(shares);
        Optional<BrokenRule> foul = new ScheduleChecker(roster, naive.schedule(shares.total)).foul();
        Figure drawn = lanes(
                lane -> minute -> naive.playerAt(lane, minute),
                foul.map(BrokenRule::minute).orElse(0),
                foul.map(BrokenRule::player).orElse(0));
        return foul.map(broken -> List.of(drawn, new Figure.Caption(broken.reason(), Tone.BAD)))
                .orElse(List.of(drawn));
    }

    private Figure lanes(IntFunction<IntUnaryOperator> players, int cursor, int culprit) {
        List<Figure.Lane> drawn = IntStream.range(0, ON_FIELD)
                .mapToObj(lane -> new Figure.Lane(Message.of("hockey.lane", lane + 1), players.apply(lane)))
                .toList();
        return new Figure.Lanes(
                roster.minutes(),
                drawn,
                cursor,
                culprit,
                row(
                        "strength",
                        minute -> FigureEntry.of(drawn.stream()
                                .mapToLong(lane -> strengthOf(lane.player().applyAsInt(minute)))
                                .sum())));
    }

    private long strengthOf(int player) {
        return player >= 1 && player <= roster.size() ? roster.strength()[player - 1] : 0;
    }

    private List<FigureEntry> stretchRow(int i) {
        int first = stretches[i];
        int last = i + 1 < stretches.length ? stretches[i + 1] - 1 : roster.minutes();
        return List.of(
                FigureEntry.of(first == last ? first : first + "–" + last),
                FigureEntry.of(Numerals.spaced(lanes.lineUp(first)), Tone.ACTIVE),
                FigureEntry.of(strengthAt(first), Tone.STRONG));
    }

    private List<FigureEntry> substitutionRow(int i) {
        return List.of(
                FigureEntry.of(schedule.after()[i]),
                FigureEntry.of("↓ " + schedule.off()[i], Tone.BAD),
                FigureEntry.of("↑ " + schedule.on()[i], Tone.GOOD));
    }

    private List<Figure.Row> playerRows(IntUnaryOperator player) {
        return List.of(
                row("player", i -> FigureEntry.of(player.applyAsInt(i), Tone.STRONG)),
                row("strength", i -> FigureEntry.of(roster.strength()[player.applyAsInt(i) - 1])),
                row("stamina", i -> FigureEntry.of(roster.stamina()[player.applyAsInt(i) - 1])));
    }

    private static List<Message> headings(String... names) {
        return Stream.of(names).map(name -> Message.of("hockey.row-" + name)).toList();
    }

    private static Figure.Values row(String name, IntFunction<FigureEntry> cell) {
        return new Figure.Values(Message.of("hockey.row-" + name), cell);
    }
}
