package etude.worker.wire;

/** What a worker tells the console. */
public sealed interface Reply permits Reply.PrintedText, ExecutionReport {
    record PrintedText(String text) implements Reply {}
}
