package etude.locate;

import etude.engine.compile.SyntaxTree;
import etude.engine.rewrite.FileGuard;
import etude.engine.rewrite.OverflowWatch;
import etude.engine.vary.EditFinder;
import etude.engine.vary.edit.EditClues;
import etude.engine.vary.edit.SourceEdit;
import etude.engine.vary.model.ModelPieces;
import etude.problem.Problem;
import etude.problem.Task;
import etude.text.Output;
import etude.text.TextKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Lists the edits of a program that are worth a trial. */
final class CandidateEdits {
    /** Each of those that cannot be switched costs a compilation. */
    private static final int MOST_ALONE = 20;

    private static final int MOST_OUTPUTS = 4;
    private static final int LONGEST_OUTPUT = 300;

    private final Workbench bench;
    private @Nullable ModelPieces model;

    CandidateEdits(Workbench bench) {
        this.bench = bench;
    }

    /** The likeliest first. Only a line that the failing input runs can mend it. */
    List<SourceEdit> of(Draft draft, SmallTests tests) {
        SmallTests.SmallTest first = tests.failing.get(0);
        EditClues clues = new EditClues(
                line -> first.covers(line)
                        && !bench.cleared.contains(draft.code().placeOfLine(line)),
                mayOverflow(draft, first),
                outputsOf(tests));
        ModelPieces pieces = model();
        AtomicInteger alone = new AtomicInteger();
        return bench
                .withCompiler(draft.code().compiledText().length(), compiler -> {
                    SyntaxTree tree = compiler.treeOf(draft.code());
                    return EditFinder.editsOf(tree, clues, EditFinder.allKinds(tree, pieces));
                })
                .stream()
                .filter(edit -> edit.isSwitchable() || alone.incrementAndGet() <= MOST_ALONE)
                .toList();
    }

    private boolean mayOverflow(Draft draft, SmallTests.SmallTest test) {
        return Set.of("InputMismatchException", "NumberFormatException")
                        .contains(test.unedited.run().failure().type())
                || !bench.run(
                                draft.code().with(new OverflowWatch()).with(new FileGuard()),
                                test.given,
                                test.input().size(),
                                test.limits,
                                bench.runner())
                        .usage()
                        .overflows()
                        .isEmpty();
    }

    private List<EditClues.WrongOutput> outputsOf(SmallTests tests) {
        Task task = bench.solution.task();
        return SmallTests.spread(tests.failing, task instanceof Task.Program ? MOST_OUTPUTS : 0).stream()
                .map(test -> new EditClues.WrongOutput(
                        test.unedited.run().answer().head(LONGEST_OUTPUT),
                        Output.of(task.expected(test.input())).head(LONGEST_OUTPUT)))
                .toList();
    }

    /** The whole program of a lesson holds the method of each exercise too. */
    private ModelPieces model() {
        if (model == null) {
            Problem problem = bench.problem();
            Optional<String> method = Optional.of(bench.solution.task())
                    .filter(Task.Exercise.class::isInstance)
                    .map(Task::id);
            model = problem.solutionSource()
                    .or(() -> problem.model()
                            .map(any -> CandidateEdits.class.getResourceAsStream(
                                    "/lessons/" + problem.id() + "/solutions/program.java"))
                            .map(TextKind.SOURCE::read))
                    .map(source -> bench.withCompiler(
                            source.length(), compiler -> ModelPieces.of(compiler.treeOf(source), method)))
                    .orElse(ModelPieces.NONE);
        }
        return model;
    }
}
