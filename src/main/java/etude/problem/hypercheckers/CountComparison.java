package etude.problem.hypercheckers;

import etude.figure.Figure;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Which scores account for the gap between a given count and the right one. */
final class CountComparison {
    private CountComparison() {}

    static List<Figure> explain(Cards cards, Output answer) {
        WindowSolver windows = new WindowSolver(cards);
        List<Figure> figures = new ArrayList<>(cards.trace().picture("total"));
        OptionalLong given = answer.firstNumber();
        if (given.isEmpty() || given.getAsLong() == windows.total()) {
            return figures;
        }
        long gap = given.getAsLong() - windows.total();
        figures.add(Figure.GAP);
        figures.add(new Figure.Caption(
                Message.of(
                        gap < 0 ? "hypercheckers.too-few" : "hypercheckers.too-many", given.getAsLong(), Math.abs(gap)),
                Tone.BAD));
        if (cards.size() <= 100 && given.getAsLong() >= 0) {
            suspects(windows, gap).forEach(suspect -> figures.add(new Figure.Caption(suspect, Tone.PLAIN)));
        }
        return figures;
    }

    private static List<Message> suspects(WindowSolver windows, long gap) {
        List<Message> suspects = new ArrayList<>();
        long total = windows.total();
        long[] kinds = windows.allScores().byKind();
        for (int kind = 0; kind < kinds.length; kind++) {
            if (kinds[kind] == Math.abs(gap)) {
                suspects.add(Message.of("hypercheckers.gap-kind", Scores.PATTERNS.get(kind)));
            } else if (kinds[kind] == total && total > 0 && suspects.isEmpty()) {
                suspects.add(Message.of("hypercheckers.gap-only-kind", Scores.PATTERNS.get(kind)));
            }
        }
        return suspects;
    }
}
