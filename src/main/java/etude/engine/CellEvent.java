package etude.engine;

import etude.text.Message;
import etude.worker.wire.Sketch;
import java.util.List;

/** Something to show for a cell. */
public sealed interface CellEvent {
    record Printed(String text) implements CellEvent {}

    /** The name is empty for an expression. */
    record Value(String name, String type, Sketch sketch) implements CellEvent {
        public Value {
            type = Shell.withoutWrappers(type);
            sketch = new Sketch(
                    sketch.shape(),
                    sketch.size(),
                    sketch.rows().stream()
                            .map(row -> row.stream().map(Shell::withoutWrappers).toList())
                            .toList());
        }
    }

    record Note(Message text) implements CellEvent {}

    record Rejected(List<Diagnostic> diagnostics) implements CellEvent {}

    record Threw(Failure failure) implements CellEvent {}

    /** The code was ended, or could not go on. */
    record Halted(Message reason) implements CellEvent {}
}
