package etude.engine.compile;

/** What came of making a program into one file for a contest judge. */
public sealed interface ExportResult permits ExportResult.Ready, Compilation.Failed {
    /** Text that javac has accepted. */
    record Ready(String text) implements ExportResult {}
}
