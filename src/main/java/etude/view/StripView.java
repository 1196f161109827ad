package etude.view;

import etude.figure.Figure;
import etude.figure.FigureEntry;
import etude.figure.Tone;
import java.util.Arrays;

/** Draws as many of a strip's items as fit around its cursor. */
final class StripView {
    private static final int NARROWEST_COLUMN = 3;
    private static final int GUTTER = 2;
    /** Room for the mark of a changed value, so that columns hold still from frame to frame. */
    private static final String MARK = "*";

    private final Page page;
    private final DisplayStyle style;
    private final Figure.Strip strip;
    private final int left;
    /** The column after each shown item's last digit. */
    private final int[] ends;

    private int from;
    private int to;

    StripView(Page page, Figure.Strip strip) {
        this.page = page;
        this.style = page.style;
        this.strip = strip;
        left = Page.MARGIN
                + strip.rows().stream()
                        .mapToInt(row -> style.text(row.label()).length())
                        .max()
                        .orElse(0);
        from = strip.cursor();
        to = from + 1;
        int room = page.right() - left - MARK.length() - width(from);
        for (boolean grew = true; grew; ) {
            grew = false;
            if (to < strip.size() && width(to) <= room) {
                room -= width(to++);
                grew = true;
            }
            if (from > 0 && width(from - 1) <= room) {
                room -= width(--from);
                grew = true;
            }
        }
        ends = new int[to - from];
        Arrays.setAll(ends, i -> (i == 0 ? left : ends[i - 1]) + width(from + i));
    }

    private int width(int item) {
        int width = NARROWEST_COLUMN;
        for (Figure.Row row : strip.rows()) {
            if (row instanceof Figure.Values values) {
                width = Math.max(width, unmarked(values.cell().apply(item)).length());
            }
        }
        return width + GUTTER;
    }

    private String unmarked(FigureEntry cell) {
        String text = style.text(cell.text());
        return cell.tone() == Tone.CHANGED ? text.replace(MARK, "") : text;
    }

    void draw() {
        for (Figure.Row row : strip.rows()) {
            Line line = page.line().add(style.text(row.label()), Tone.FAINT);
            if (row instanceof Figure.Bracket bracket) {
                drawBracket(line, bracket);
            }
            for (int item = from; item < to; item++) {
                if (row instanceof Figure.Values values) {
                    FigureEntry cell = values.cell().apply(item);
                    line.addBefore(ends[item - from], unmarked(cell), cell.tone())
                            .add(cell.tone() == Tone.CHANGED ? MARK : "", cell.tone());
                } else if (row instanceof Figure.Bars bars) {
                    int height = bars.height().applyAsInt(item);
                    int most = width(item) - GUTTER;
                    line.addBefore(ends[item - from], style.repeat('█', Math.min(height, most)), Tone.ACTIVE)
                            .add(height > most ? "+" : "", Tone.ACTIVE);
                }
            }
        }
        if (to - from < strip.size()) {
            page.overview(from + 1, to, strip.size());
        }
    }

    private void drawBracket(Line line, Figure.Bracket bracket) {
        int first = Math.max(bracket.from(), from);
        int last = Math.min(bracket.to(), to - 1);
        int start = ends[first - from] - width(first) + GUTTER;
        int end = ends[last - from] + 1;
        line.padTo(start)
                .add(
                        style.own(bracket.from() < from ? "‹" : "[")
                                + style.repeat('━', end - start - 2)
                                + style.own(bracket.to() >= to ? "›" : "]"),
                        Tone.ACTIVE);
        String note = style.text(bracket.note());
        if (line.width() + GUTTER + note.length() <= page.right()) {
            line.add("  " + note, Tone.FAINT);
        } else {
            page.line().addBefore(Math.max(end - 1, left + GUTTER + note.length()), note, Tone.FAINT);
        }
    }
}
