package etude.view;

import etude.figure.Tone;
import etude.judge.JudgedRun;
import etude.problem.MethodResults;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.Message;
import etude.text.Output;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Draws an exercise method's result under a right one, with the elements that differ marked. */
final class ResultComparison {

    /** A piece of the text of a result; an element knows where it stands. */
    private record Piece(String text, int row, int at) {
        static Piece mark(String text) {
            return new Piece(text, -1, -1);
        }
    }

    private static final int MOST_LINES = 5;

    private final Page page;
    private final Task.Exercise exercise;
    private final Task.Answers answers;

    ResultComparison(Page page, Task.Exercise exercise, TestInput input) {
        this.page = page;
        this.exercise = exercise;
        answers = exercise.callOn(input).answers();
    }

    /** Whether the marks can say what is wrong, which they cannot where many results are right. */
    static boolean marks(Task task, JudgedRun trial) {
        return task instanceof Task.Exercise exercise
                && trial.run().finished()
                && trial.input().isSmall()
                && exercise.callOn(trial.input()).answers() != Task.Answers.MANY;
    }

    void draw(JudgedRun trial, Message heading) {
        Output right = Output.of(exercise.expected(trial.input()));
        Output given = trial.run().answer();
        List<String> labels = List.of(
                page.style.text(answers == Task.Answers.MANY ? "view.one-right" : "view.expected"),
                page.style.text(heading));
        int column =
                Page.MARGIN + 2 + Math.max(labels.get(0).length(), labels.get(1).length());
        boolean marked = !trial.passed() && marks(exercise, trial) && exercise.dimensions() > 0;
        List<List<String>> expected = rowsOf(right);
        List<List<String>> actual = rowsOf(given);
        // What the result lacks can be marked only in the answer.
        show(labels.get(0), column, pieces(right), piece -> marked && isMissing(piece, expected, actual));
        show(
                labels.get(1),
                column,
                trial.run().finished()
                        ? pieces(given)
                        : List.of(Piece.mark(page.style.text(trial.verdict().title()))),
                piece -> marked && differs(piece, actual, expected));
    }

    private boolean differs(Piece piece, List<List<String>> own, List<List<String>> other) {
        if (answers == Task.Answers.ROWS_IN_ANY_ORDER) {
            List<String> row = own.get(piece.row);
            return Collections.frequency(own.subList(0, piece.row + 1), row) > Collections.frequency(other, row);
        }
        return isBeyond(piece, other) || !other.get(piece.row).get(piece.at).equals(piece.text);
    }

    private boolean isMissing(Piece piece, List<List<String>> expected, List<List<String>> actual) {
        return answers == Task.Answers.ROWS_IN_ANY_ORDER ? differs(piece, expected, actual) : isBeyond(piece, actual);
    }

    private static boolean isBeyond(Piece piece, List<List<String>> rows) {
        return piece.row >= rows.size()
                || rows.get(piece.row).equals(MethodResults.NULL_ROW)
                || piece.at >= rows.get(piece.row).size();
    }

    private static List<List<String>> rowsOf(Output result) {
        return MethodResults.words(result, MethodResults.ITEMS_SHOWN + 1);
    }

    /** As Java would write it, cut if long. */
    private List<Piece> pieces(Output result) {
        List<List<String>> rows = rowsOf(result);
        if (MethodResults.isNull(result) || exercise.dimensions() == 0) {
            return List.of(Piece.mark(result.text().strip()));
        }
        return exercise.dimensions() == 1 ? row(rows, 0) : braced(rows.size(), index -> row(rows, index));
    }

    private List<Piece> row(List<List<String>> rows, int index) {
        List<String> row = rows.get(index);
        IntFunction<List<Piece>> element = at -> List.of(new Piece(row.get(at), index, at));
        return row.equals(MethodResults.NULL_ROW) ? element.apply(0) : braced(row.size(), element);
    }

    private List<Piece> braced(int count, IntFunction<List<Piece>> item) {
        List<Piece> pieces = new ArrayList<>(List.of(Piece.mark("{")));
        for (int i = 0; i < Math.min(count, MethodResults.ITEMS_SHOWN); i++) {
            pieces.add(Piece.mark(i == 0 ? "" : ", "));
            pieces.addAll(item.apply(i));
        }
        pieces.add(Piece.mark(count > MethodResults.ITEMS_SHOWN ? page.style.own(", …}") : "}"));
        return pieces;
    }

    /** Wraps after a comma, and keeps each row of carets under its own text. */
    private void show(String label, int column, List<Piece> pieces, Predicate<Piece> isMarked) {
        Line text = new Line();
        Line carets = new Line();
        for (Piece piece : pieces) {
            boolean marked = piece.row >= 0 && isMarked.test(piece);
            if (marked) {
                carets.padTo(text.width()).add("^".repeat(piece.text.length()), Tone.BAD);
            }
            text.add(piece.text, marked ? Tone.BAD : Tone.PLAIN);
        }
        int from = 0;
        for (Line part : text.wrapped(Math.max(10, page.right() - column)).stream()
                .limit(MOST_LINES)
                .toList()) {
            page.line().add(from == 0 ? label : "", Tone.ACTIVE).padTo(column).add(part);
            Line under = carets.slice(from, from + part.width());
            if (!under.render(false).isEmpty()) {
                page.line().padTo(column).add(under);
            }
            from += part.width() + 1;
        }
        if (from < text.width()) {
            page.line().padTo(column).add(page.style.own("…"));
        }
    }
}
