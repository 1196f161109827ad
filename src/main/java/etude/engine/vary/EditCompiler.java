package etude.engine.vary;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.vary.edit.SourceEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compiles edits of one program: many at once where they can be switched, since a compilation costs as much as a hundred runs. */
public final class EditCompiler {
    /** A method may not be longer than 64 KB of bytecode, and a character of source makes less than a byte. */
    private static final int MOST_CHARACTERS = 60_000;

    private static final int MOST_EDITS = 400;

    /** Compiles a text of the program, with the given stubs beside it. */
    public interface TextCompiler {
        SubmissionCompiler.Recompilation compile(String text, String... stubs);
    }

    /** Code in which each of {@code edits} is switched on by its index. */
    public record EditBatch(Executable code, List<Integer> edits) {}

    private final String text;
    private final List<SourceEdit> edits;
    private final TextCompiler compiler;

    public EditCompiler(String text, List<SourceEdit> edits, TextCompiler compiler) {
        this.text = text;
        this.edits = edits;
        this.compiler = compiler;
    }

    /** Where the run of edits ends that starts at {@code from} and fits into one compilation. */
    public int endOfBatch(int from) {
        int end = from;
        for (int characters = 0; end < edits.size() && end - from < MOST_EDITS && characters < MOST_CHARACTERS; end++) {
            characters += edits.get(end).replacements().stream()
                    .flatMap(replacement -> replacement.anchor().stream())
                    .distinct()
                    .mapToInt(anchor -> anchor.span().length())
                    .sum();
        }
        return end;
    }

    /** Every edit of that run that compiles is in one of the batches. */
    public List<EditBatch> compile(int from, int to) {
        Map<Boolean, List<Integer>> switchable = IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingInt(index -> edits.get(index).start()))
                .collect(Collectors.partitioningBy(index -> edits.get(index).isSwitchable()));
        List<EditBatch> batches = new ArrayList<>();
        together(switchable.getOrDefault(true, List.of()), batches);
        switchable.getOrDefault(false, List.of()).forEach(index -> alone(index, batches));
        return batches;
    }

    private void together(List<Integer> indexes, List<EditBatch> batches) {
        if (indexes.size() <= 1) {
            indexes.forEach(index -> alone(index, batches));
            return;
        }
        SwitchedText switched = new SwitchedText(text, edits, indexes);
        SubmissionCompiler.Recompilation result = compiler.compile(switched.text(), SwitchedText.STUB);
        Set<Integer> blamed = result.errorPositions().stream()
                .flatMap(position -> switched.editsAt(position).stream())
                .collect(Collectors.toSet());
        if (result.code().isPresent()) {
            batches.add(new EditBatch(result.code().get(), indexes));
        } else if (!blamed.isEmpty()) {
            together(indexes.stream().filter(index -> !blamed.contains(index)).toList(), batches);
        } else {
            // Some edit breaks code outside itself, and halving finds it.
            together(indexes.subList(0, indexes.size() / 2), batches);
            together(indexes.subList(indexes.size() / 2, indexes.size()), batches);
        }
    }

    private void alone(int index, List<EditBatch> batches) {
        compiler.compile(edits.get(index).appliedTo(text))
                .code()
                .ifPresent(code -> batches.add(new EditBatch(code, List.of(index))));
    }
}
