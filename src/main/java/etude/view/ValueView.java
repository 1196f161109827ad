package etude.view;

import etude.engine.cell.CellEvent;
import etude.figure.Tone;
import etude.text.Printable;
import etude.worker.wire.ValuePreview;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a cell's value: arrays, lists, grids and maps as indexed tables. */
public final class ValueView {
    private static final int MOST_BANDS = 3;
    private static final int GUTTER = 2;

    private ValueView() {}

    public static void draw(Page page, CellEvent.Value value) {
        ValuePreview preview = value.preview();
        Line head = new Line()
                .add(
                        value.name().isEmpty()
                                ? ""
                                : value.name() + (preview.shape() == ValuePreview.Shape.TEXT ? " = " : "  "),
                        Tone.STRONG);
        if (preview.shape() == ValuePreview.Shape.TEXT) {
            page.paragraph("", head.add(preview.rows().get(0).get(0).replace("\n", "\\n")));
            return;
        }
        String unit = preview.shape() == ValuePreview.Shape.MAP
                ? "view.entries"
                : preview.shape() == ValuePreview.Shape.GRID && preview.size() > 0 ? "view.rows" : "view.elements";
        page.paragraph("", head.add(page.style.text(unit, value.type(), preview.size()), Tone.FAINT));
        int shown = switch (preview.shape()) {
            case LIST -> list(page, preview.rows().get(0));
            case GRID -> grid(page, preview.rows());
            default -> map(page, preview.rows());
        };
        if (shown < preview.size()) {
            page.note("view.more", preview.size() - shown);
        }
    }

    private static int list(Page page, List<String> items) {
        int next = 0;
        for (int band = 0; band < MOST_BANDS && next < items.size(); band++) {
            Line indexes = page.line();
            Line values = page.line();
            for (int first = next; next < items.size(); next++) {
                String item = Printable.of(items.get(next));
                int end = values.width()
                        + GUTTER
                        + Math.max(item.length(), Integer.toString(next).length() + 2);
                if (end > page.right() && next > first) {
                    break;
                }
                indexes.addBefore(end, "[" + next + "]", Tone.FAINT);
                values.addBefore(end, item, Tone.PLAIN);
            }
        }
        return next;
    }

    /** Each row starts with its full length. */
    private static int grid(Page page, List<List<String>> rows) {
        int columns = rows.stream().mapToInt(row -> row.size() - 1).max().orElse(0);
        List<Integer> ends = new ArrayList<>();
        for (int end = Page.MARGIN + 6; ends.size() < columns; ) {
            int item = ends.size() + 1;
            end += GUTTER
                    + Math.max(
                            Integer.toString(item - 1).length() + 2,
                            rows.stream()
                                    .mapToInt(row ->
                                            item < row.size() ? row.get(item).length() : 0)
                                    .max()
                                    .orElse(0));
            if (end > page.right() - 10 && !ends.isEmpty()) {
                break;
            }
            ends.add(end);
        }
        if (columns > 0) {
            Line header = page.line();
            IntStream.range(0, ends.size()).forEach(i -> header.addBefore(ends.get(i), "[" + i + "]", Tone.FAINT));
        }
        for (int r = 0; r < rows.size(); r++) {
            List<String> row = rows.get(r);
            Line line = page.line().addBefore(Page.MARGIN + 6, "[" + r + "]", Tone.FAINT);
            int shown = Math.min(ends.size(), row.size() - 1);
            IntStream.range(0, shown).forEach(i -> line.addBefore(ends.get(i), row.get(i + 1), Tone.PLAIN));
            int hidden = Integer.parseInt(row.get(0)) - shown;
            line.add(hidden > 0 ? "  +" + hidden : "", Tone.FAINT);
        }
        return rows.size();
    }

    private static int map(Page page, List<List<String>> entries) {
        int keyEnd = Page.MARGIN
                + GUTTER
                + entries.stream()
                        .mapToInt(entry -> entry.get(0).length())
                        .max()
                        .orElse(0);
        for (List<String> entry : entries) {
            Line line = page.line().addBefore(keyEnd, entry.get(0), Tone.PLAIN).add(page.style.own(" → "), Tone.FAINT);
            line.add(page.cut(entry.get(1), page.right() - line.width()));
        }
        return entries.size();
    }
}
