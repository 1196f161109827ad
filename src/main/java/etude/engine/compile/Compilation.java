package etude.engine.compile;

import etude.engine.diagnostic.Diagnostic;
import java.util.List;

/** What came of compiling a submission. */
public sealed interface Compilation permits Compilation.Failed, Executable {
    record Failed(List<Diagnostic> diagnostics) implements Compilation, ExportResult {}
}
