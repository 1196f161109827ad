package etude.view;

import etude.figure.Figure;
import etude.figure.Tone;
import etude.text.Message;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Draws lanes minute by minute; a match that does not fit is shown around its cursor, or else to scale. */
final class LanesView {
    private static final int NARROWEST_COLUMN = 3;

    private final Page page;
    private final DisplayStyle style;
    private final Figure.Lanes lanes;
    private final int left;
    private boolean hasUnnamedStints;

    LanesView(Page page, Figure.Lanes lanes) {
        this.page = page;
        this.style = page.style;
        this.lanes = lanes;
        left = Page.MARGIN
                + 2
                + Math.max(
                        style.text(lanes.footer().label()).length(),
                        style.text(lanes.lanes().get(0).label()).length());
    }

    void draw() {
        int room = page.right() - left;
        int centre = Math.max(1, lanes.cursor());
        int widest = IntStream.rangeClosed(Math.max(1, centre - room), Math.min(lanes.minutes(), centre + room))
                .map(this::widthOf)
                .max()
                .orElse(0);
        int column = Math.max(NARROWEST_COLUMN, widest) + 1;
        if (lanes.minutes() * (column + 1L) <= room) {
            drawMinutes(1, lanes.minutes(), column + 1);
        } else if (lanes.minutes() * (long) column <= room) {
            drawMinutes(1, lanes.minutes(), column);
        } else if (lanes.cursor() == 0 && lanes.minutes() > room / 2) {
            drawToScale(room);
        } else {
            int count = room / column;
            int first = Math.max(1, Math.min(centre - count / 2, lanes.minutes() - count + 1));
            drawMinutes(first, first + count - 1, column);
            page.overview(first, first + count - 1, lanes.minutes());
        }
    }

    private int widthOf(int minute) {
        int width = Math.max(
                Integer.toString(minute).length(),
                style.text(lanes.footer().cell().apply(minute).text()).length());
        for (Figure.Lane lane : lanes.lanes()) {
            width = Math.max(width, nameOf(lane.player().applyAsInt(minute)).length());
        }
        return width;
    }

    private String nameOf(int player) {
        return player + (player == lanes.culprit() && lanes.cursor() > 0 ? "!" : "");
    }

    private void drawMinutes(int first, int last, int column) {
        Line header = labelled(Message.of("view.minute"));
        for (int minute = first; minute <= last; minute++) {
            header.padTo(left + (minute - first) * column)
                    .add(Integer.toString(minute), minute == lanes.cursor() ? Tone.CHANGED : Tone.FAINT);
        }
        if (lanes.cursor() > 0) {
            page.line().padTo(left + (lanes.cursor() - first) * column).add(style.own("▼"), Tone.CHANGED);
        }
        drawLanes((last - first + 1) * column, at -> first + at / column);
        Line footer = labelled(lanes.footer().label());
        for (int minute = first; minute <= last; minute++) {
            footer.padTo(left + (minute - first) * column)
                    .add(
                            style.text(lanes.footer().cell().apply(minute).text()),
                            minute == lanes.cursor() ? Tone.CHANGED : Tone.PLAIN);
        }
    }

    private void drawToScale(int room) {
        String end = Integer.toString(lanes.minutes());
        labelled(Message.of("view.minute")).add("1", Tone.FAINT).addBefore(left + room - 1, end, Tone.FAINT);
        drawLanes(room, at -> 1 + (int) ((long) at * lanes.minutes() / room));
        page.note(hasUnnamedStints ? "view.to-scale-unnamed" : "view.to-scale");
    }

    /** {@code minuteAt} gives the minute under each of {@code room} columns. */
    private void drawLanes(int room, IntUnaryOperator minuteAt) {
        for (Figure.Lane lane : lanes.lanes()) {
            Line line = labelled(lane.label());
            IntUnaryOperator playerAt = minuteAt.andThen(lane.player());
            for (int start = 0, end = 0; start < room; start = end) {
                int player = playerAt.applyAsInt(start);
                while (end < room && playerAt.applyAsInt(end) == player) {
                    end++;
                }
                String name = nameOf(player);
                Tone tone = toneOf(player, minuteAt.applyAsInt(start), minuteAt.applyAsInt(end - 1));
                if (name.length() < end - start) {
                    line.add(name, tone == Tone.ACTIVE ? Tone.STRONG : tone)
                            .add(" " + style.repeat('━', end - start - name.length() - 2), tone);
                } else {
                    hasUnnamedStints = true;
                    line.add(style.repeat('┄', end - start), tone);
                }
                line.padTo(left + end);
            }
        }
    }

    private Tone toneOf(int player, int from, int to) {
        if (lanes.cursor() == 0) {
            return Tone.ACTIVE;
        }
        if (player == lanes.culprit()) {
            return Tone.BAD;
        }
        return from == lanes.cursor() && from > 1
                ? Tone.GOOD
                : from <= lanes.cursor() && lanes.cursor() <= to ? Tone.ACTIVE : Tone.FAINT;
    }

    private Line labelled(Message label) {
        return page.line().add(style.text(label), Tone.FAINT).padTo(left);
    }
}
