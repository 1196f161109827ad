package etude.locate;

import etude.debug.Recording;
import etude.engine.Cancellation;
import etude.engine.source.Lexer;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.judge.JudgedRun;
import etude.judge.Verdict;
import etude.problem.MethodResults;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Output;
import etude.worker.wire.RecordLog;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The first element in which a method's result differs from the expected one, such as "result[1]".
 *
 * @param writer the step that wrote it, unless the method never did, or it cannot be told which did
 */
public record WrongWrite(String element, Optional<WritingStep> writer) {
    public record WritingStep(long number, Place place) {}

    /** Empty unless a method has returned a wrong array for a small input. */
    static Optional<WrongWrite> in(JudgedRun run, Workbench bench) {
        if (!(bench.solution.task() instanceof Task.Exercise exercise)
                || run.verdict() != Verdict.WRONG_ANSWER
                || !run.input().isSmall()) {
            return Optional.empty();
        }
        Optional<long[][]> actual = MethodResults.parse(run.run().answer());
        long[][] expected =
                MethodResults.parse(Output.of(exercise.expected(run.input()))).orElseThrow();
        List<Integer> indexes = actual.map(rows -> firstDifference(rows, expected, exercise.dimensions()))
                .orElse(List.of());
        if (indexes.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new WrongWrite(
                "result" + inBrackets(indexes), writerOf(indexes, actual.orElseThrow().length, run.input(), bench)));
    }

    private static Optional<WritingStep> writerOf(List<Integer> indexes, int rows, TestInput input, Workbench bench) {
        try {
            Recording recording = Recording.forListing(bench.judge.engine(), bench.solution, input, bench.cancellation);
            bench.cancellation.throwIfRequested();
            return writerIn(indexes, rows, recording, bench.cancellation)
                    .map(step -> new WritingStep(step.number(), recording.placeOfLine(step.line())));
        } catch (BadInput notRecorded) {
            return Optional.empty();
        }
    }

    /** The indexes of an element that both have; none for a number, or if only the lengths differ. */
    private static List<Integer> firstDifference(long[][] actual, long[][] expected, int dimensions) {
        for (int row = 0; row < Math.min(actual.length, expected.length) && dimensions > 0; row++) {
            int at = Arrays.mismatch(actual[row], expected[row]);
            if (at >= 0) {
                return at >= Math.min(actual[row].length, expected[row].length)
                        ? List.of()
                        : dimensions == 2 ? List.of(row, at) : List.of(at);
            }
        }
        return List.of();
    }

    /** The result is one of the variables that the returning line names: an array, or a list with a write for each row. */
    private static Optional<RecordLog.RecordedStep> writerIn(
            List<Integer> indexes, int rows, Recording recording, Cancellation cancellation) {
        List<RecordLog.RecordedStep> steps = recording.listed(cancellation).steps();
        if (!recording.repeats() || steps.size() != recording.total()) {
            return Optional.empty();
        }
        String lastLine =
                recording.placeOfLine(steps.get(steps.size() - 1).line()).lineText();
        List<String> names = Lexer.code(lastLine).stream()
                .filter(token -> token.kind() == Token.Kind.NAME)
                .map(Token::text)
                .toList();
        for (String name : names) {
            List<RecordLog.RecordedStep> stores =
                    writing(steps, List.of(name + inBrackets(indexes), name + inBrackets(indexes.subList(0, 1))));
            List<RecordLog.RecordedStep> changes = writing(steps, List.of(name));
            if (!stores.isEmpty() && names.size() == 1) {
                return Optional.of(stores.get(stores.size() - 1));
            }
            if (stores.isEmpty() && indexes.size() == 2 && changes.size() == rows + 1 && names.contains("toArray")) {
                return Optional.of(changes.get(indexes.get(0) + 1));
            }
        }
        return Optional.empty();
    }

    private static List<RecordLog.RecordedStep> writing(List<RecordLog.RecordedStep> steps, List<String> names) {
        return steps.stream()
                .filter(step -> step.writes().stream().anyMatch(write -> names.contains(write.name())))
                .toList();
    }

    private static String inBrackets(List<Integer> indexes) {
        return indexes.stream().map(index -> "[" + index + "]").collect(Collectors.joining());
    }
}
