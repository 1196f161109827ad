package etude.engine.record;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import java.util.List;
import java.util.Map;

/** A program that is made ready for the recorder, and from which the forms for other runs of it are made. */
public final class RecordableProgram {
    private final Executable unprobed;
    private final ProbedProgram probed;
    private final ComparisonCalls.RewrittenText text;

    private RecordableProgram(Executable unprobed, ComparisonCalls.RewrittenText text) {
        this.unprobed = unprobed;
        this.text = text;
        probed = ProbedProgram.of(unprobed, false);
    }

    /**
     * It goes without its comparisons if their calls do not compile, or if a method is too large for probes: that
     * method's comparisons would be taken for its caller's.
     */
    public static RecordableProgram of(Executable code, SubmissionCompiler compiler) {
        ComparisonCalls.RewrittenText text = ComparisonCalls.rewrite(compiler.treeOf(code));
        return compiler.recompile(code, text.text(), ComparisonCalls.STUB)
                .code()
                .map(rewritten -> new RecordableProgram(rewritten, text))
                .filter(program -> program.probed.probes().tooLarge().isEmpty())
                .orElseGet(() -> new RecordableProgram(
                        code, new ComparisonCalls.RewrittenText(code.compiledText(), List.of(), Map.of())));
    }

    public ProbedProgram probed() {
        return probed;
    }

    /** It takes the same steps, and reports the values that they read. */
    public ProbedProgram probedForReads() {
        return ProbedProgram.of(unprobed, true);
    }

    /** Each reports to the recorder by its index here. */
    public List<ComparisonCalls.WrittenComparison> comparisons() {
        return text.comparisons();
    }

    /** Compiles it with more code, which is to stand at a position of the program's own text. */
    public SubmissionCompiler.Recompilation recompileWith(int position, String added, SubmissionCompiler compiler) {
        String whole = new StringBuilder(text.text())
                .insert(positionAfterRewrite(position), added)
                .toString();
        return compiler.recompile(unprobed, whole, ComparisonCalls.STUB);
    }

    public int positionAfterRewrite(int position) {
        return position
                + text.insertions().entrySet().stream()
                        .filter(insertion -> insertion.getKey() < position)
                        .mapToInt(insertion -> insertion.getValue().length())
                        .sum();
    }
}
