package etude.console;

import etude.console.command.Command;
import etude.console.command.CommandTable;
import etude.console.command.DebugCommands;
import etude.console.command.SteppingCommands;
import etude.console.input.Device;
import etude.console.input.EntrySplitter;
import etude.console.session.Dialogue;
import etude.debug.Debugger;
import etude.debug.Recording;
import etude.engine.Cancellation;
import etude.text.BadInput;
import etude.view.DisplayStyle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The loop of {@code etude debug} in a terminal: the moves through one recording, and nothing else. */
public final class DebugConsole {
    private DebugConsole() {}

    /** {@code start} records the program, and can be stopped through what it is given. */
    public static void run(Device device, DisplayStyle style, Function<Cancellation, Recording> start) {
        Dialogue dialogue = new Dialogue(device, style, 0);
        DebugCommands debugging = new DebugCommands(dialogue);
        Supplier<Optional<Debugger>> recorder =
                () -> Optional.of(new Debugger(start.apply(dialogue.cancellation()), dialogue.cancellation()));
        CommandTable table = new CommandTable(
                dialogue,
                Stream.of(
                                debugging.commands(recorder),
                                new SteppingCommands(() -> debugging).commands(),
                                List.of(Command.of("vars", debugging::showVariables)))
                        .flatMap(List::stream));
        device.onTab(table::complete);
        dialogue.flash(dialogue.page().note("debug.recording").lines());
        recorder.get().ifPresent(debugging::open);
        while (debugging.isOpen()) {
            String entry = dialogue.next("debug>").orElse("").strip();
            if (entry.matches("|q|/(exit|quit|debug off)")) {
                return;
            }
            try {
                table.run(
                        (EntrySplitter.isCommand(entry) ? entry : "/" + entry).replaceFirst("^/help$", "/help debug"));
            } catch (BadInput e) {
                dialogue.complain(e.reason());
            } catch (CancellationException e) {
                dialogue.show(dialogue.page().note("console.cancelled"));
            }
        }
    }
}
