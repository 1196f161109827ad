package etude.engine.cell;

import etude.engine.diagnostic.Diagnostic;
import etude.engine.run.Failure;
import etude.engine.source.WrapperNames;
import etude.text.Message;
import etude.worker.wire.ValuePreview;
import java.util.List;

/** Something to show for a cell. */
public sealed interface CellEvent {
    record Printed(String text) implements CellEvent {}

    /** The name is empty for an expression. */
    record Value(String name, String type, ValuePreview preview) implements CellEvent {
        public Value {
            type = WrapperNames.removedFrom(type);
            preview = new ValuePreview(
                    preview.shape(),
                    preview.size(),
                    preview.rows().stream()
                            .map(row ->
                                    row.stream().map(WrapperNames::removedFrom).toList())
                            .toList());
        }
    }

    record Note(Message text) implements CellEvent {}

    record Rejected(List<Diagnostic> diagnostics) implements CellEvent {}

    record Threw(Failure failure) implements CellEvent {}

    /** The code was ended, or could not go on. */
    record Halted(Message reason) implements CellEvent {}
}
