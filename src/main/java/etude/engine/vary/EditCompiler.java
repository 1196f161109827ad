package etude.engine.vary;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles edits of one program: many at once where they can be switched, since a compilation costs as much as thirty runs. */
public final class EditCompiler {
    private static final int MOST_ROUNDS = 4;
    private static final int LEAST_SPLIT = 12;

    private final SubmissionCompiler compiler;
    private final Executable code;

    /** Code in which each of {@code edits} is switched on by its index; any others in the batch did not compile. */
    public record EditBatch(Executable code, List<Integer> edits) {}

    public EditCompiler(SubmissionCompiler compiler, Executable code) {
        this.compiler = compiler;
        this.code = code;
    }

    public List<EditBatch> together(List<SourceEdit> all, List<Integer> indexes) {
        List<Integer> left = new ArrayList<>(indexes);
        for (int round = 0; round < MOST_ROUNDS && !left.isEmpty(); round++) {
            SwitchedText switched = new SwitchedText(code.compiledText(), all, left);
            SubmissionCompiler.Recompilation result = compiler.recompile(code, switched.text(), SwitchedText.STUB);
            if (result.code().isPresent()) {
                return List.of(new EditBatch(result.code().get(), left));
            }
            if (!left.removeAll(result.errorPositions().stream()
                    .flatMap(position -> switched.editsAt(position).stream())
                    .collect(Collectors.toSet()))) {
                break;
            }
        }
        // Some edit breaks code outside itself, and halving finds the part that does not hold it.
        int half = left.size() / 2;
        return left.size() < LEAST_SPLIT
                ? List.of()
                : Stream.concat(
                                together(all, left.subList(0, half)).stream(),
                                together(all, left.subList(half, left.size())).stream())
                        .toList();
    }

    public List<EditBatch> alone(List<SourceEdit> all, int index) {
        String text = code.compiledText();
        SubmissionCompiler.Recompilation result =
                compiler.recompile(code, all.get(index).appliedTo(text, new SourceEdit.Range(0, text.length())));
        return result.code().isPresent() ? List.of(new EditBatch(result.code().get(), List.of(index))) : List.of();
    }
}
