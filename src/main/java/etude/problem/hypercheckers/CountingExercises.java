package etude.problem.hypercheckers;

import etude.figure.Figure;
import etude.problem.Instance;
import etude.problem.MethodResults;
import etude.problem.Randoms;
import etude.problem.Task;
import etude.text.Output;
import java.util.List;
import java.util.function.BiFunction;

/** The methods from which the lesson builds the solution. */
final class CountingExercises {
    private static final Task.Diagnoser TOTAL = (code, failing) -> new CountingMistakes(code).inTotal((Cards) failing);

    private CountingExercises() {}

    static List<Task> all() {
        return List.of(
                exercise(
                        "int[][] multiplicities(int[] cards)",
                        Task.picture("multiplicities"),
                        (cards, windows) -> Task.MethodCall.exact(
                                List.of(cards.numbers()), MethodResults.of(windows.values, windows.counts)),
                        (code, failing) -> new CountingMistakes(code).inMultiplicities((Cards) failing)),
                exercise(
                        "int[] windowSizes(int[] values, int k)",
                        Task.picture("windows"),
                        (cards, windows) -> Task.MethodCall.exact(
                                List.of(windows.values, cards.k()), MethodResults.of(sizes(windows))),
                        Task.Diagnoser.NONE),
                exercise(
                        "int[] pairCounts(int[] counts, int[] sizes)",
                        Task.picture("total"),
                        (cards, windows) -> Task.MethodCall.exact(
                                List.of(windows.counts, sizes(windows)),
                                MethodResults.of(Randoms.fill(windows.size(), windows::pairs))),
                        Task.Diagnoser.NONE),
                exercise(
                        "long scoresFor(int count, int w, int t)",
                        Task.picture("window"),
                        (cards, windows) -> Task.MethodCall.number(
                                List.of(windows.counts[0], windows.others(0), windows.pairs(0)),
                                windows.scores(0).total()),
                        (code, failing) -> new CountingMistakes(code).inBatches(1)),
                exercise(
                        "long countScores(int[] cards, int k)",
                        Instance::compare,
                        (cards, windows) ->
                                Task.MethodCall.number(List.of(cards.numbers(), cards.k()), windows.total()),
                        TOTAL),
                new Task.Program(TOTAL));
    }

    private static int[] sizes(WindowSolver windows) {
        return Randoms.fill(windows.size(), i -> windows.others(i) + 1);
    }

    private static Task exercise(
            String signature,
            BiFunction<Instance, Output, List<Figure>> account,
            BiFunction<Cards, WindowSolver, Task.MethodCall> call,
            Task.Diagnoser diagnoser) {
        return new Task.Exercise(
                signature, account, input -> call.apply((Cards) input, new WindowSolver((Cards) input)), diagnoser);
    }
}
