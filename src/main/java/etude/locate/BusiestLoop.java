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
                        // It must be stopped while it is still in the loop.
                        RunSettings.within(
                                Math.min(WATCHED_MILLIS, solution.problem().timeLimitMillis() / 2)),
                        judge.engine().runners().get(0),
                        cancellation)
                .run();
        int[] counts = run.usage().lineCounts();
        Executable code = solution.code();
        List<Integer> loops = IntStream.range(1, counts.length)
                .filter(line -> counts[line] > 1
                        && LOOP.matcher(code.placeOfLine(line).lineText()).find())
                .boxed()
                .toList();
        // Reading takes many cheap steps, and work inside the JDK none, so the loops that were running count most.
        Set<Integer> running = run.failure().frames().stream()
                .flatMap(frame -> loops.stream()
                        .filter(line -> mayHold(code.placeOfLine(line), frame.place()))
                        .max(Comparator.naturalOrder())
                        .stream())
                .collect(Collectors.toSet());
        List<Integer> lines = IntStream.range(1, counts.length)
                .filter(line -> counts[line] > 1)
                .boxed()
                .sorted(Comparator.comparing((Integer line) -> !loops.contains(line))
                        .thenComparing(line -> !running.contains(line))
                        .thenComparingInt(line -> -counts[line]))
                .limit(2)
                .toList();
        return new Suspects(
                Suspects.Certainty.SLOW,
                lines.stream()
                        .map(line -> new Suspects.Suspect(code.placeOfLine(line), Optional.empty(), Optional.empty()))
                        .toList());
    }

    /** Whether a line is the loop's own or just below it, as its body is. */
    private static boolean mayHold(Place loop, Place line) {
        return loop.cell() == line.cell() && loop.line() <= line.line() && line.line() <= loop.line() + 8;
    }
}
