package etude.locate;

import com.sun.source.tree.Tree;
import etude.engine.compile.Executable;
import etude.engine.compile.SyntaxTree;
import etude.engine.rewrite.LineCounting;
import etude.engine.run.Failure;
import etude.engine.run.RunResult;
import etude.engine.source.Place;
import etude.engine.vary.edit.Syntax;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names the line at which a slow or endless program spends its time. */
final class BusiestLoop {
    private static final int WATCHED_MILLIS = 600;

    /** A loop that turns this many times for each item of the input is the slow one, whatever else the program does. */
    private static final int MANY_TURNS = 100;

    /** The lines of a loop, and how often it turned. */
    private record Loop(Place first, Place last, long turns) {
        boolean contains(Place place) {
            return first.cell() == place.cell() && first.line() <= place.line() && place.line() <= last.line();
        }
    }

    private BusiestLoop() {}

    /** Empty if the time goes in no loop of the learner's. */
    static Optional<Place> on(TestInput input, long mostSteps, Workbench bench) {
        // It must be stopped while it is still in the loop.
        RunSettings limits =
                RunSettings.within(Math.min(WATCHED_MILLIS, bench.problem().timeLimitMillis() / 2), mostSteps);
        RunResult run = bench.solution
                .with(new LineCounting())
                .trial(input, limits, bench.runner(), bench.cancellation)
                .run();
        List<Loop> loops = loopsOf(bench, run.usage().lineCounts());
        Optional<Loop> busiest = loops.stream().max(Comparator.comparingLong(Loop::turns));
        // Reading takes many cheap turns, and a call of the JDK or of a right method few costly ones.
        Optional<Place> running = run.failure().frames().stream()
                .map(Failure.CallSite::place)
                .filter(place -> loops.stream().anyMatch(loop -> loop.contains(place)))
                .findFirst();
        return busiest.filter(loop -> loop.turns > (long) MANY_TURNS * input.size())
                .map(Loop::first)
                .or(() -> running)
                .or(() -> busiest.map(Loop::first));
    }

    private static List<Loop> loopsOf(Workbench bench, int[] lineCounts) {
        Executable code = bench.solution.code();
        return bench.withCompiler(0, compiler -> {
            SyntaxTree tree = compiler.treeOf(code);
            return tree.units().stream()
                    .flatMap(Syntax::within)
                    .filter(Syntax::isLoop)
                    .map(loop -> new Loop(
                            code.placeOf(tree.start(loop)),
                            code.placeOf(tree.end(loop) - 1),
                            turnsOf(loop, tree, lineCounts)))
                    .filter(loop -> loop.turns > 1 && !bench.cleared.contains(loop.first))
                    .toList();
        });
    }

    /** The head of {@code while (true)} has no code, but the start of its body runs as often. */
    private static long turnsOf(Tree loop, SyntaxTree tree, int[] lineCounts) {
        return IntStream.rangeClosed(tree.lineOf(tree.start(loop)), tree.lineOf(tree.end(loop) - 1))
                .map(line -> line < lineCounts.length ? lineCounts[line] : 0)
                .filter(count -> count > 0)
                .findFirst()
                .orElse(0);
    }
}
