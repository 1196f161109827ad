package etude.problem.hockey;

import static etude.problem.hockey.Roster.ON_FIELD;

import etude.figure.Figure;
import etude.figure.Tone;
import etude.problem.Question;
import etude.problem.Trace;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The solver's run as frames: one for each player's share, then one for each minute of the match. */
final class MatchTrace implements Trace {
    private final Roster roster;
    private final MatchPictures pictures;
    private final MinuteShares shares;
    private final LaneLayout lanes;
    /** Z after each minute. */
    private final long[] totalAfter;

    MatchTrace(Roster roster) {
        this.roster = roster;
        pictures = new MatchPictures(roster);
        shares = pictures.shares;
        lanes = pictures.lanes;
        totalAfter = new long[roster.minutes() + 1];
        Schedule schedule = pictures.schedule;
        long strength = pictures.strengthAt(1);
        for (int minute = 1, row = 0; minute <= roster.minutes(); minute++) {
            totalAfter[minute] = totalAfter[minute - 1] + strength;
            for (; row < schedule.size() && schedule.after()[row] == minute; row++) {
                strength += roster.strength()[schedule.on()[row] - 1] - roster.strength()[schedule.off()[row] - 1];
            }
        }
    }

    @Override
    public List<Figure> picture(String name) {
        return pictures.named(name);
    }

    @Override
    public int frameCount() {
        return shares.picked + roster.minutes();
    }

    @Override
    public Frame frame(int index) {
        return index < shares.picked ? share(index) : minute(index - shares.picked + 1);
    }

    private Frame share(int rank) {
        int player = shares.order[rank];
        int minutes = shares.minutesOf(player);
        String key = minutes < roster.stamina()[player - 1] ? "hockey.frame-rest" : "hockey.frame-share";
        return new Frame(pictures.handedOut(rank + 1, true), Message.of(key, player, minutes));
    }

    private Frame minute(int minute) {
        int[] lineUp = lanes.lineUp(minute);
        List<Figure> figures = new ArrayList<>(List.of(
                pictures.bestLanes(minute),
                Figure.GAP,
                Figure.caption("hockey.minute", minute, Numerals.spaced(lineUp), totalAfter[minute])));
        StringJoiner left = new StringJoiner(", ");
        int changes = 0;
        for (int lane = 0; lane < ON_FIELD; lane++) {
            int player = lineUp[lane];
            left.add("#" + player + ":\u00a0" + (roster.stamina()[player - 1] - lanes.playedBy(lane, minute)));
            int before = lanes.playerAt(lane, Math.max(1, minute - 1));
            if (before != player) {
                figures.add(new Figure.Caption(Message.of("hockey.enters", player, before, lane + 1), Tone.GOOD));
                changes++;
            }
        }
        figures.add(new Figure.Caption(Message.of("hockey.stamina-left", left.toString()), Tone.FAINT));
        String key = minute == 1 ? "hockey.frame-start" : changes > 0 ? "hockey.frame-change" : "hockey.frame-same";
        return new Frame(figures, Message.of(key, minute, changes, minute - 1));
    }

    @Override
    public int frameAt(long position) {
        if (position < 1 || position > roster.minutes()) {
            throw new BadInput("hockey.no-such-minute", position, roster.minutes());
        }
        return shares.picked + (int) position - 1;
    }

    @Override
    public int firstFrame(String picture) {
        return List.of("lanes", "naive-lanes", "line-ups", "substitutions", "answer")
                        .contains(picture)
                ? shares.picked
                : 0;
    }

    @Override
    public Question question(String name) {
        int m = roster.minutes();
        int first = shares.order[0];
        int last = shares.order[shares.picked - 1];
        int minute = m <= 12 ? m - m / 4 : 1;
        int[] lineUp = lanes.lineUp(minute);
        Message prompt = Message.of("hockey.ask-" + name, m, minute);
        String because = "hockey.because-" + name;
        return switch (name) {
            case "player-minutes" -> Question.of(prompt, (long) ON_FIELD * m, Message.of(because, m, ON_FIELD * m));
            case "strongest" -> Question.of(prompt, first, Message.of(because, first, roster.strength()[first - 1]));
            case "last-share" ->
                Question.of(
                        prompt,
                        shares.minutesOf(last),
                        Message.of(
                                because,
                                ON_FIELD * m,
                                ON_FIELD * m - shares.minutesOf(last),
                                last,
                                shares.minutesOf(last)));
            case "best-total" -> Question.of(prompt, shares.total, Message.of(because, products(), shares.total));
            case "line-up" ->
                new Question(
                        prompt,
                        Arrays.stream(lineUp).asLongStream().boxed().toList(),
                        Message.of(because, minute, Numerals.spaced(lineUp)));
            case "substitution-count" ->
                Question.of(prompt, pictures.schedule.size(), Message.of(because, pictures.schedule.size()));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private String products() {
        int shown = Math.min(shares.picked, 12);
        return Arrays.stream(shares.order, 0, shown)
                        .mapToObj(player -> roster.strength()[player - 1] + "×" + shares.minutesOf(player))
                        .collect(Collectors.joining(" + "))
                + (shown < shares.picked ? " + …" : "");
    }
}
