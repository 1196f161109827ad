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
import etude.engine.expression.TypedExpression;
import etude.text.BadInput;
import etude.view.DisplayStyle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The loop of {@code etude debug} in a terminal: the moves through one recording and the questions about it, and nothing else. */
public final class DebugConsole {
    private DebugConsole() {}

    /** {@code start} records the program, and can be stopped through what it is given. */
    public static void run(Device device, DisplayStyle style, Function<Cancellation, Recording> start) {
        Dialogue dialogue = new Dialogue(device, style, 0);
        DebugCommands debugging = new DebugCommands(dialogue);
        UnaryOperator<Optional<Debugger>> recorder = latest -> latest.or(
                () -> Optional.of(new Debugger(start.apply(dialogue.cancellation()), dialogue.cancellation())));
        CommandTable table = new CommandTable(
                dialogue,
                Stream.of(
                                debugging.commands(recorder),
                                new SteppingCommands(() -> debugging).commands(),
                                List.of(Command.of("vars", debugging::showVariables)))
                        .flatMap(List::stream));
        device.onTab(table::complete);
        dialogue.flash(dialogue.page().note("debug.recording").lines());
        recorder.apply(Optional.empty()).ifPresent(debugging::open);
        while (debugging.isOpen()) {
            String entry = dialogue.next("debug>").orElse("").strip();
            // The slash may be left out, unless the program has a name like the command's.
            String word = entry.split("\\s", 2)[0];
            boolean isBareCommand = !debugging.hasName(word)
                    && (word.matches("exit|quit") || table.complete("/").contains("/" + word));
            String command = isBareCommand ? "/" + entry : entry;
            if (command.matches("|/(exit|quit|debug off)") || (entry.equals("q") && !debugging.hasName("q"))) {
                return;
            }
            try {
                if (EntrySplitter.isCommand(command)) {
                    table.run(command.replaceFirst("^/help$", "/help debug"));
                } else if (TypedExpression.declaresSomething(entry)) {
                    throw new BadInput("debug.no-cells");
                } else {
                    debugging.evaluate(entry);
                }
            } catch (BadInput e) {
                dialogue.complain(e.reason());
            } catch (CancellationException e) {
                dialogue.show(dialogue.page().note("console.cancelled"));
            }
        }
    }
}
