package etude.engine.record;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import java.util.List;

/** A program whose comparisons report to the recorder, each by its index in {@code comparisons}. */
public record RecordableProgram(Executable code, List<ComparisonCalls.WrittenComparison> comparisons) {
    public static RecordableProgram of(Executable code, SubmissionCompiler compiler) {
        ComparisonCalls calls = new ComparisonCalls(compiler.treeOf(code));
        // Should the calls not compile, the program is still recorded, without its comparisons.
        return compiler.recompile(code, calls.rewritten(), ComparisonCalls.STUB)
                .code()
                .map(rewritten -> new RecordableProgram(rewritten, calls.comparisons()))
                .orElse(new RecordableProgram(code, List.of()));
    }
}
