package etude.locate;

import etude.engine.Cancellation;
import etude.engine.rewrite.FileGuard;
import etude.engine.rewrite.OverflowWatch;
import etude.engine.vary.EditCompiler;
import etude.engine.vary.EditFinder;
import etude.engine.vary.EditKind;
import etude.engine.vary.SourceEdit;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the edits of a solution that are worth a trial, and compiles them. */
final class CandidateEdits {
    private static final int MOST_EDITS = 2000;
    private static final int MOST_ALONE = 24;

    private final Judge judge;
    private final CompiledSolution solution;
    private final Cancellation cancellation;
    private final int[] lineStarts;

    CandidateEdits(Judge judge, CompiledSolution solution, Cancellation cancellation) {
        this.judge = judge;
        this.solution = solution;
        this.cancellation = cancellation;
        String text = solution.code().compiledText();
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    /** Only a line that the failing input runs can mend it; a declaration may have no code of its own. */
    List<SourceEdit> editsFor(SmallTests tests, JudgedRun known, ClearedMethods cleared) {
        SmallTests.SmallTest first = tests.failing.get(0);
        boolean mayOverflow = known.run().failure().type().matches("InputMismatchException|NumberFormatException")
                || solution.code().compiledText().contains("float")
                || !solution.with(new OverflowWatch())
                        .trial(
                                first.input(),
                                first.limits(),
                                judge.engine().runners().get(0),
                                cancellation)
                        .run()
                        .usage()
                        .overflows()
                        .isEmpty();
        List<String> words = tests.failing.stream()
                .limit(5)
                .flatMap(test -> Stream.of(Printable.cut(solution.task().expected(test.input()), 200)
                        .split("\\s+")))
                .distinct()
                .toList();
        AtomicInteger alone = new AtomicInteger();
        return judge
                .engine()
                .withCompiler(
                        compiler ->
                                EditFinder.editsOf(compiler.treeOf(solution.code()), first::covers, words, mayOverflow),
                        cancellation)
                .stream()
                .filter(edit -> !cleared.hold(solution.code().placeOfLine(lineOf(edit))))
                .filter(edit -> runs(edit, first)
                        || edit.kind() == EditKind.WIDER_TYPE
                        || solution.code().placeOfLine(lineOf(edit)).lineText().contains("final "))
                .sorted(Comparator.comparingDouble(edit -> -edit.kind().likelihood))
                .filter(edit ->
                        edit.anchor().isPresent() || alone.incrementAndGet() <= (mayOverflow ? 3 : 1) * MOST_ALONE)
                .limit(MOST_EDITS)
                .toList();
    }

    private boolean runs(SourceEdit edit, SmallTests.SmallTest test) {
        return IntStream.rangeClosed(
                        lineAt(edit.anchor()
                                .map(SourceEdit.Anchor::range)
                                .orElse(edit.focus())
                                .start()),
                        lineOf(edit))
                .anyMatch(test::covers);
    }

    List<EditTrials.Variant> compiled(List<SourceEdit> edits, int from, int to) {
        Map<Boolean, List<Integer>> switchable = IntStream.range(from, to)
                .boxed()
                .collect(Collectors.partitioningBy(
                        index -> edits.get(index).anchor().isPresent()));
        List<EditCompiler.EditBatch> batches = new ArrayList<>(judge.engine()
                .withCompiler(
                        compiler -> new EditCompiler(compiler, solution.code())
                                .together(edits, switchable.getOrDefault(true, List.of())),
                        cancellation));
        for (int index : switchable.getOrDefault(false, List.of())) {
            batches.addAll(judge.engine()
                    .withCompiler(
                            compiler -> new EditCompiler(compiler, solution.code()).alone(edits, index), cancellation));
        }
        return batches.stream()
                .flatMap(batch -> {
                    CompiledSolution guarded = new CompiledSolution(solution.problem(), solution.task(), batch.code())
                            .with(new FileGuard())
                            .restartable();
                    return batch.edits().stream()
                            .map(index -> new EditTrials.Variant(index, edits.get(index), guarded));
                })
                .toList();
    }

    int lineOf(SourceEdit edit) {
        return lineAt(edit.range().start());
    }

    private int lineAt(int position) {
        int found = Arrays.binarySearch(lineStarts, position);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
