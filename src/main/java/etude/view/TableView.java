package etude.view;

import etude.figure.Figure;
import etude.figure.FigureEntry;
import etude.figure.Tone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a table. One that is too wide goes on below, under its first column again. */
final class TableView {
    private static final int MOST_ROWS = 16;
    private static final int ROWS_AT_END = 3;
    private static final int GUTTER = 2;

    private TableView() {}

    static void draw(Page page, Figure.Table table) {
        List<List<FigureEntry>> rows = new ArrayList<>();
        if (!table.headings().isEmpty()) {
            rows.add(table.headings().stream()
                    .map(heading -> new FigureEntry(heading, Tone.FAINT))
                    .toList());
        }
        int omitted = table.size() > MOST_ROWS ? table.size() - 3 * ROWS_AT_END : 0;
        IntStream.concat(
                        IntStream.range(0, omitted > 0 ? 2 * ROWS_AT_END : table.size()),
                        IntStream.range(table.size() - (omitted > 0 ? ROWS_AT_END : 0), table.size()))
                .forEach(i -> rows.add(table.row().apply(i)));
        int[] widths = new int[table.alignment().length()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> page.style.text(row.get(column).text()).length())
                        .max()
                        .orElse(0));
        for (int from = 1; from < widths.length; ) {
            int to = from + 1;
            int used = Page.MARGIN + widths[0] + GUTTER + widths[from];
            // A last column of words is cut instead of moved.
            while (to < widths.length
                    && (used + GUTTER + widths[to] <= page.right()
                            || (to == widths.length - 1 && table.alignment().endsWith("l")))) {
                used += GUTTER + widths[to++];
            }
            int[] columns =
                    IntStream.concat(IntStream.of(0), IntStream.range(from, to)).toArray();
            for (int i = 0; i < rows.size(); i++) {
                if (omitted > 0 && i == rows.size() - ROWS_AT_END) {
                    page.line().add(page.style.text("view.more-rows", omitted), Tone.FAINT);
                }
                drawRow(page, rows.get(i), columns, widths, table.alignment());
            }
            from = to;
            if (from < widths.length) {
                page.gap();
            }
        }
    }

    private static void drawRow(Page page, List<FigureEntry> row, int[] columns, int[] widths, String alignment) {
        Line line = page.line();
        int start = Page.MARGIN;
        for (int column : columns) {
            FigureEntry cell = row.get(column);
            String text = page.style.text(cell.text());
            if (alignment.charAt(column) == 'r') {
                line.addBefore(start + widths[column], text, cell.tone());
            } else if (start + 4 <= page.right()) {
                line.padTo(start).add(page.cut(text, page.right() - start), cell.tone());
            }
            start += widths[column] + GUTTER;
        }
    }
}
