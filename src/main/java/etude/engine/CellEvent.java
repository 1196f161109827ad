package etude.engine;

import etude.text.Message;
import etude.worker.wire.Sketch;
import java.util.List;

/** Something to show for a cell. */
public sealed interface CellEvent {
    record Printed(String text) implements CellEvent {}

    /** The name is empty for an expression. */
    record Value(String name, String type, Sketch sketch) implements CellEvent {}

    record Note(Message text) implements CellEvent {}

    record Rejected(List<Diagnostic> diagnostics) implements CellEvent {}

    record Threw(Failure failure) implements CellEvent {}

    /** The code was ended, or could not go on. */
    record Halted(Message reason) implements CellEvent {}
}
