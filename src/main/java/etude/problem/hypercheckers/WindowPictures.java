package etude.problem.hypercheckers;

import etude.figure.Figure;
import etude.figure.FigureEntry;
import etude.figure.Tone;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pictures of the solver's states. */
final class WindowPictures {
    private static final int MOST_LISTED = 60;
    /** Longer values are written as v, so that a row of scores fits a narrow screen. */
    private static final int SHORT_VALUE = 99;

    private final Cards cards;
    private final WindowSolver windows;
    private final long[] totalBefore;

    WindowPictures(Cards cards, WindowSolver windows) {
        this.cards = cards;
        this.windows = windows;
        totalBefore = new long[windows.size() + 1];
        for (int i = 0; i < windows.size(); i++) {
            totalBefore[i + 1] = totalBefore[i] + windows.scores(i).total();
        }
    }

    List<Figure> named(String name) {
        return switch (name) {
            case "cards" ->
                List.of(
                        new Figure.Strip(
                                cards.size(),
                                0,
                                List.of(row("cards", i -> FigureEntry.of(cards.numbers()[i], Tone.STRONG)))),
                        Figure.caption("hypercheckers.ratio", cards.k()));
            case "scores" -> scores();
            case "multiplicities" -> List.of(strip(0, values(0, -1, -1), bars(), counts()));
            case "window" -> counted(0);
            case "windows" ->
                List.of(strip(
                        0,
                        values(0, -1, -1),
                        new Figure.Values(Message.verbatim("× " + cards.k()), i -> FigureEntry.of(windows.limit(i))),
                        row("last", i -> FigureEntry.of(windows.values[windows.last(i)])),
                        row("size", i -> FigureEntry.of(windows.others(i) + 1, Tone.ACTIVE))));
            case "total" -> total();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A window that is not finished; {@code moved} is the index at which a pointer has just arrived. */
    List<Figure> growing(int left, int right, int moved) {
        return List.of(
                window(left, right, moved, left),
                Figure.GAP,
                new Figure.Caption(Message.of("hypercheckers.legend"), Tone.FAINT));
    }

    /** A finished window with what each kind of score adds. */
    List<Figure> counted(int left) {
        int value = windows.values[left];
        String v = value <= SHORT_VALUE ? Integer.toString(value) : "v";
        int w = windows.others(left);
        long[] adds = windows.scores(left).byKind();
        List<List<FigureEntry>> rows = new ArrayList<>();
        for (int kind = 0; kind < adds.length; kind++) {
            Tone tone = adds[kind] > 0 ? Tone.PLAIN : Tone.FAINT;
            rows.add(List.of(
                    FigureEntry.of(Scores.PATTERNS.get(kind).replace("v", v), tone),
                    FigureEntry.of(Message.of("hypercheckers.kind-" + kind, v), tone),
                    FigureEntry.of(adds[kind], adds[kind] > 0 ? Tone.GOOD : Tone.FAINT),
                    FigureEntry.of(adds[kind] > 0 ? examples(left, kind, adds[kind]) : "", Tone.FAINT)));
        }
        rows.add(List.of(
                FigureEntry.EMPTY,
                FigureEntry.of(Message.of("hypercheckers.so-far")),
                FigureEntry.of(totalBefore[left + 1], Tone.STRONG),
                FigureEntry.EMPTY));
        return List.of(
                window(left, windows.last(left), -1, left + 1),
                Figure.GAP,
                Figure.caption("hypercheckers.fit", value <= SHORT_VALUE ? v : "v = " + value, w, windows.pairs(left)),
                Figure.Table.of("llrl", rows));
    }

    private Figure window(int left, int right, int moved, int sizesKnown) {
        return strip(
                moved >= 0 ? moved : left,
                values(left, right, moved),
                bars(),
                counts(),
                new Figure.Bracket(
                        Message.of("hypercheckers.row-window"),
                        left,
                        right,
                        Message.of("hypercheckers.up-to", windows.values[left], cards.k())),
                row(
                        "size",
                        i -> i >= sizesKnown
                                ? FigureEntry.of("·", Tone.FAINT)
                                : moved < 0 && i == left
                                        ? FigureEntry.changed(windows.others(i) + 1)
                                        : FigureEntry.of(windows.others(i) + 1)));
    }

    private String examples(int left, int kind, long count) {
        int v = windows.values[left];
        int other = left + 1;
        while (kind == 2 && windows.counts[other] < 2 && other - left < MOST_LISTED) {
            other++;
        }
        int a = kind == 3 ? v : windows.values[other];
        int b = kind == 0 ? windows.values[other + 1] : a;
        if (b > SHORT_VALUE || (kind == 2 && windows.counts[other] < 2)) {
            return "";
        }
        int second = kind == 1 ? v : a;
        return Stream.of(score(v, second, b), score(second, b, v), score(b, v, second))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" "))
                + (count > 3 ? " …" : "");
    }

    private List<Figure> total() {
        List<Message> headings = new ArrayList<>(List.of(
                Message.verbatim("v"),
                Message.of("hypercheckers.row-count"),
                Message.verbatim("w"),
                Message.verbatim("t")));
        Scores.PATTERNS.forEach(pattern -> headings.add(Message.verbatim(pattern)));
        headings.add(Message.of("hypercheckers.adds"));
        return List.of(
                new Figure.Table("rrrrrrrrr", headings, windows.size(), this::totalRow),
                new Figure.Caption(Message.of("hypercheckers.total", totalBefore[windows.size()]), Tone.STRONG));
    }

    private List<FigureEntry> totalRow(int i) {
        List<FigureEntry> row = new ArrayList<>(List.of(
                FigureEntry.of(windows.values[i], Tone.STRONG),
                FigureEntry.of(windows.counts[i]),
                FigureEntry.of(windows.others(i), Tone.ACTIVE),
                FigureEntry.of(windows.pairs(i), Tone.ACTIVE)));
        for (long adds : windows.scores(i).byKind()) {
            row.add(FigureEntry.of(adds, adds > 0 ? Tone.GOOD : Tone.FAINT));
        }
        row.add(FigureEntry.of(windows.scores(i).total(), Tone.STRONG));
        return row;
    }

    private List<Figure> scores() {
        long total = totalBefore[windows.size()];
        if (total == 0 || total > MOST_LISTED) {
            return List.of(Figure.caption(total == 0 ? "hypercheckers.no-scores" : "hypercheckers.many-scores", total));
        }
        List<String> scores = new ArrayList<>();
        for (int low = 0; low < windows.size(); low++) {
            for (int a = low; a <= windows.last(low); a++) {
                for (int b = low; b <= windows.last(low); b++) {
                    for (int c = low; c <= windows.last(low); c++) {
                        if (Math.min(a, Math.min(b, c)) == low && hasCards(a, b, c) && hasCards(b, c, a)) {
                            scores.add(score(windows.values[a], windows.values[b], windows.values[c]));
                        }
                    }
                }
            }
        }
        return List.of(
                Figure.caption("hypercheckers.scores", total),
                new Figure.Caption(Message.verbatim(String.join("  ", scores)), Tone.GOOD));
    }

    private boolean hasCards(int index, int second, int third) {
        return windows.counts[index] >= 1 + (index == second ? 1 : 0) + (index == third ? 1 : 0);
    }

    private static String score(int a, int b, int c) {
        return a + ":" + b + ":" + c;
    }

    private Figure strip(int cursor, Figure.Row... rows) {
        return new Figure.Strip(windows.size(), cursor, List.of(rows));
    }

    private Figure.Row values(int left, int right, int moved) {
        return row(
                "value",
                i -> i == moved
                        ? FigureEntry.changed(windows.values[i])
                        : FigureEntry.of(
                                windows.values[i], i < left ? Tone.FAINT : i <= right ? Tone.ACTIVE : Tone.STRONG));
    }

    private Figure.Row bars() {
        return new Figure.Bars(Message.of("hypercheckers.row-cards"), i -> windows.counts[i]);
    }

    private Figure.Row counts() {
        return row("count", i -> FigureEntry.of(windows.counts[i]));
    }

    private static Figure.Row row(String name, IntFunction<FigureEntry> cell) {
        return new Figure.Values(Message.of("hypercheckers.row-" + name), cell);
    }
}
