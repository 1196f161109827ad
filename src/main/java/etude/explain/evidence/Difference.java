package etude.explain.evidence;

import etude.judge.JudgedRun;
import etude.problem.MethodResults;
import etude.problem.Task;
import etude.text.Output;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A wrong result beside a right one, as rows of words. A program's output is one row, as its judge ignores lines. */
final class Difference {

    final List<List<String>> actual;
    final List<List<String>> expected;
    final boolean isTable;
    final boolean isArray;
    final JudgedRun run;
    private final Task task;

    Difference(Task task, JudgedRun run) {
        this.task = task;
        this.run = run;
        isTable = task instanceof Task.Exercise exercise && exercise.dimensions() == 2;
        actual = rowsOf(run.run().answer());
        expected = rowsOf(Output.of(task.expected(run.input())));
        isArray = task instanceof Task.Exercise exercise
                ? exercise.dimensions() == 1
                : expected.get(0).size() > 1 && expected.get(0).stream().allMatch(Difference::isNumber);
    }

    private List<List<String>> rowsOf(Output output) {
        return isTable ? MethodResults.words(output, Integer.MAX_VALUE) : List.of(wordsOf(output.text()));
    }

    static List<String> wordsOf(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    static boolean isNumber(String word) {
        return word.matches("-?[0-9]{1,18}");
    }

    Task.Answers answers() {
        return task instanceof Task.Exercise exercise
                ? exercise.callOn(run.input()).answers()
                : Task.Answers.ONE;
    }

    /** Whether the task's own checker takes these rows, so that a shape holds where many results are right. */
    boolean isRight(List<List<String>> rows) {
        boolean fits = isTable
                || (rows.size() == 1 && rows.get(0).size() == expected.get(0).size());
        String text = rows.stream().map(row -> String.join(" ", row) + "\n").collect(Collectors.joining());
        // A program's checker may be a process of its own, which is too slow to ask this often.
        return fits
                && (task instanceof Task.Exercise
                        ? task.check(run.input(), Output.of(text)).isRight()
                        : rows.equals(expected));
    }

    List<List<String>> eachRow(UnaryOperator<List<String>> change) {
        return actual.stream().map(change).toList();
    }

    /** The length that all the result's rows have, or -1. */
    int width() {
        return actual.stream().map(List::size).distinct().count() == 1
                ? actual.get(0).size()
                : -1;
    }

    /** Whether the result has as many rows as the answer, each as long as the answer's. */
    boolean hasRightSize() {
        return actual.stream()
                .map(List::size)
                .toList()
                .equals(expected.stream().map(List::size).toList());
    }
}
