package etude.engine.record;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import java.util.List;

/** A program whose comparisons report to the recorder, each by its index in {@code comparisons}. */
public record RecordableProgram(
        Executable unprobed, ProbedProgram probed, List<ComparisonCalls.WrittenComparison> comparisons) {
    /**
     * It goes without its comparisons if their calls do not compile, or if a method is too large for probes: that
     * method's comparisons would be taken for its caller's.
     */
    public static RecordableProgram of(Executable code, SubmissionCompiler compiler) {
        ComparisonCalls calls = new ComparisonCalls(compiler.treeOf(code));
        return compiler.recompile(code, calls.rewritten(), ComparisonCalls.STUB)
                .code()
                .map(rewritten -> probe(rewritten, calls.comparisons()))
                .filter(program -> program.probed.probes().tooLarge().isEmpty())
                .orElseGet(() -> probe(code, List.of()));
    }

    private static RecordableProgram probe(Executable code, List<ComparisonCalls.WrittenComparison> comparisons) {
        return new RecordableProgram(code, ProbedProgram.of(code, false), comparisons);
    }

    /** It takes the same steps, and reports the values that they read. */
    public ProbedProgram probedForReads() {
        return ProbedProgram.of(unprobed, true);
    }
}
