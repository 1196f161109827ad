package etude.view;

import etude.figure.Figure;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lines being put together for one look. */
public final class Page {
    public static final int MARGIN = 2;
    /** Longer lines of prose are hard to read, however wide the window. */
    private static final int WIDEST_PROSE = 100;

    private static final int LISTED_LINES = 14;

    final DisplayStyle style;
    private final List<Line> lines = new ArrayList<>();

    public Page(DisplayStyle style) {
        this.style = style;
    }

    public DisplayStyle style() {
        return style;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The column at which lines end; the last is left free, as some terminals wrap on reaching it. */
    public int right() {
        return style.width() - 1;
    }

    /** Starts a line at the margin. */
    public Line line() {
        Line line = new Line().padTo(MARGIN);
        lines.add(line);
        return line;
    }

    /** An empty line, unless there is one already. */
    public Page gap() {
        if (lines.isEmpty() || lines.get(lines.size() - 1).width() > 0) {
            lines.add(new Line());
        }
        return this;
    }

    public Page say(String key, Object... arguments) {
        return say(Message.of(key, arguments), Tone.PLAIN);
    }

    public Page say(Message message, Tone tone) {
        for (String paragraph : style.text(message).split("\n", -1)) {
            paragraph("", new Line().add(paragraph, tone));
        }
        return this;
    }

    public Page note(String key, Object... arguments) {
        return say(Message.of(key, arguments), Tone.FAINT);
    }

    /** A sentence under a tick or a cross. */
    public Page outcome(boolean good, Message message) {
        Tone tone = good ? Tone.GOOD : Tone.BAD;
        return hanging(new Line().add(style.own(good ? "✓ " : "✗ "), tone), new Line().add(style.text(message), tone));
    }

    public Page paragraph(String marker, Line text) {
        return hanging(new Line().padTo(MARGIN).add(marker), text);
    }

    Page hanging(Line marker, Line text) {
        Line start = marker;
        int indent = marker.width();
        for (Line part : text.wrapped(Math.max(10, Math.min(right(), WIDEST_PROSE) - indent))) {
            lines.add(start.add(part));
            start = new Line().padTo(indent);
        }
        return this;
    }

    /** A rule across the screen with a title, and a detail if there is room. */
    public Page heading(String title, String detail) {
        String left = " " + cut(style.own(title), right() - 6) + " ";
        String end = detail.isEmpty() || left.length() + detail.length() + 8 > right() ? "" : " " + detail + " ";
        gap();
        lines.add(new Line()
                .add(style.repeat('─', 2), Tone.FAINT)
                .add(left, Tone.STRONG)
                .add(
                        style.repeat('─', right() - 4 - left.length() - end.length()) + end + style.repeat('─', 2),
                        Tone.FAINT));
        return this;
    }

    /** Someone else's text, line for line, cut to a screenful. */
    public Page listing(String text, Tone tone) {
        excerpt(text, LISTED_LINES, right() - MARGIN).forEach(shown -> line().add(shown, tone));
        return this;
    }

    List<String> excerpt(String text, int height, int width) {
        long count = text.lines().count();
        List<String> shown = new ArrayList<>();
        text.lines()
                .limit(count > height ? height - 1 : height)
                .forEach(line -> shown.add(cut(Printable.of(Printable.cut(line, 2 * width)), width)));
        if (count > height) {
            shown.add(style.text("view.more-lines", count - shown.size()));
        }
        return shown;
    }

    /** A line at the left edge, neither wrapped nor cut. */
    public Page printed(String text, Tone tone) {
        lines.add(new Line().add(text, tone));
        return this;
    }

    /** Terms in a column of their own, each with its meaning. */
    public Page glossary(List<Map.Entry<String, String>> entries) {
        int column = MARGIN
                + 2
                + Math.min(
                        right() / 2,
                        entries.stream()
                                .mapToInt(entry -> entry.getKey().length())
                                .max()
                                .orElse(0));
        for (Map.Entry<String, String> entry : entries) {
            hanging(
                    new Line()
                            .padTo(MARGIN)
                            .add(style.own(entry.getKey()) + " ", Tone.ACTIVE)
                            .padTo(column),
                    new Line().add(style.own(entry.getValue())));
        }
        return this;
    }

    public Page figures(List<Figure> figures) {
        for (Figure figure : figures) {
            if (figure.equals(Figure.GAP)) {
                gap();
            } else if (figure instanceof Figure.Caption caption) {
                say(caption.text(), caption.tone());
            } else if (figure instanceof Figure.Listing listing) {
                listing(listing.text(), Tone.PLAIN);
            } else if (figure instanceof Figure.Table table) {
                TableView.draw(this, table);
            } else if (figure instanceof Figure.Strip strip) {
                new StripView(this, strip).draw();
            } else if (figure instanceof Figure.Lanes lanes) {
                new LanesView(this, lanes).draw();
            } else if (figure instanceof Figure.Gauge gauge) {
                gauge(gauge);
            }
        }
        return this;
    }

    private void gauge(Figure.Gauge gauge) {
        String note = style.text(gauge.note());
        int cells = Math.max(4, Math.min(36, right() - MARGIN - note.length() - 2));
        int filled = (int) (gauge.done() * cells / gauge.total());
        line().add(style.repeat('█', filled), Tone.ACTIVE)
                .add(style.repeat('░', cells - filled), Tone.FAINT)
                .add("  " + note);
    }

    /** Where the items {@code from} to {@code to}, counted from 1, lie in the whole. */
    void overview(int from, int to, int total) {
        String note = style.text("view.part", from, to, total);
        int cells = Math.max(4, Math.min(60, right() - MARGIN - note.length() - 4));
        int before = (int) ((from - 1L) * cells / total);
        int inView = Math.max(1, (int) ((long) to * cells / total) - before);
        line().add(style.own("├") + style.repeat('─', before), Tone.FAINT)
                .add(style.repeat('█', inView), Tone.ACTIVE)
                .add(style.repeat('─', cells - before - inView) + style.own("┤  ") + note, Tone.FAINT);
    }

    public String cut(String text, int limit) {
        String mark = style.own("…");
        return text.length() <= limit ? text : text.substring(0, Math.max(0, limit - mark.length())) + mark;
    }
}
