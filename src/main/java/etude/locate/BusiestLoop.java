package etude.locate;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.rewrite.LineCounting;
import etude.engine.run.RunResult;
import etude.engine.source.Place;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names the loop in which a slow program takes its steps. */
final class BusiestLoop {
    private static final int WATCHED_MILLIS = 1000;
    private static final Pattern LOOP = Pattern.compile("\\b(for|while)\\b");

    private BusiestLoop() {}

    static Suspects of(Judge judge, CompiledSolution solution, TestInput input, Cancellation cancellation) {
        RunResult run = solution.with(new LineCounting())
                .trial(
                        input,
                        RunSettings.within(WATCHED_MILLIS),
                        judge.engine().runners().get(0),
                        cancellation)
                .run();
        int[] counts = run.usage().lineCounts();
        Executable code = solution.code();
        // Reading takes many cheap steps, and work inside the JDK none, so the calls that were running count most.
        Set<String> running = run.failure().frames().stream()
                .map(frame -> frame.place().cell() + ":" + frame.place().line())
                .collect(Collectors.toSet());
        List<Integer> lines = IntStream.range(1, counts.length)
                .filter(line -> counts[line] > 1)
                .boxed()
                .sorted(Comparator.comparing((Integer line) ->
                                !LOOP.matcher(code.placeOfLine(line).lineText()).find())
                        .thenComparingDouble(
                                line -> -(double) counts[line] * (isNear(code.placeOfLine(line), running) ? 1000 : 1)))
                .limit(2)
                .toList();
        return new Suspects(
                Suspects.Certainty.SLOW,
                lines.stream()
                        .map(line -> new Suspects.Suspect(code.placeOfLine(line), Optional.empty(), Optional.empty()))
                        .toList());
    }

    /** Whether a running line is this one or just below it, as the body of a loop is. */
    private static boolean isNear(Place loop, Set<String> running) {
        return IntStream.rangeClosed(loop.line(), loop.line() + 8)
                .anyMatch(line -> running.contains(loop.cell() + ":" + line));
    }
}
