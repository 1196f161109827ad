package etude.engine.compile;

import java.util.List;

/** A program whose comparisons report to the recorder, each by its index in {@code comparisons}. */
public record RecordableProgram(Executable code, List<ComparisonCalls.WrittenComparison> comparisons) {
    static RecordableProgram of(Executable code, Javac javac) {
        ComparisonCalls calls = new ComparisonCalls(javac.analyze(code.text.text()));
        Javac.Result result = javac.compile(calls.rewritten(), ComparisonCalls.STUB);
        // Should the calls not compile, the program is still recorded, without its comparisons.
        return result.errors().isEmpty()
                ? new RecordableProgram(code.withBytecode(result.bytecode()), calls.comparisons())
                : new RecordableProgram(code, List.of());
    }
}
