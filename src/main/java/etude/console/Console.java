package etude.console;

import etude.engine.source.Declarations;
import etude.figure.Tone;
import etude.lesson.Course;
import etude.notebook.Store;
import etude.notebook.Transcript;
import etude.text.BadInput;
import etude.text.Message;
import etude.view.Look;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The loop: a command, Enter to go on, an answer where one is awaited, and otherwise a cell of Java. */
public final class Console implements AutoCloseable {
    private static final Pattern COMMAND = Pattern.compile("\\s*/\\p{L}.*", Pattern.DOTALL);

    private final Session session;
    private final Dialogue dialogue;
    private final Stage stage;
    private final MoveCommands moves;
    private final CodeCommands code;
    private final CommandTable table;
    private boolean leaving;

    /** {@code seed} is that of /data random. */
    public Console(Device device, Course course, Store store, Look look, long seed) {
        session = new Session(device, course, store, look, seed);
        dialogue = session.dialogue;
        stage = new Stage(session);
        moves = new MoveCommands(session, stage);
        code = new CodeCommands(session);
        table = new CommandTable(
                dialogue,
                Stream.of(
                                moves.commands(),
                                new DataCommands(session, stage).commands(),
                                new LookCommands(session).commands(),
                                code.commands(),
                                new JudgeCommands(session, stage).commands(),
                                new NotebookCommands(session, stage).commands(),
                                List.of(Command.of("exit", () -> leaving = true)))
                        .flatMap(List::stream));
        device.onTab(line -> line.startsWith("/") ? table.complete(line) : session.cells.completions(line));
    }

    /** Whether a line is a command: a slash and a letter. */
    public static boolean isCommand(String line) {
        return COMMAND.matcher(line).matches();
    }

    /** Runs until the learner leaves, and returns all that was typed and shown. */
    public Transcript run() {
        stage.show(dialogue.page()
                .say(Message.of(session.fresh ? "console.welcome" : "console.welcome-back"), Tone.STRONG));
        session.notebook.restore();
        session.cells.warmUp(session.judge::warmUp);
        while (!leaving) {
            session.store.takeWarnings().forEach(dialogue::complain);
            Optional<String> entry =
                    dialogue.next("[" + session.store.progress().nextCellNumber() + "]>");
            leaving = entry.isEmpty();
            entry.ifPresent(this::handle);
        }
        return dialogue.transcript();
    }

    private void handle(String entry) {
        try {
            if (entry.isBlank()) {
                moves.enter();
                return;
            }
            moves.forgetEnter();
            if (isCommand(entry)) {
                table.run(entry);
            } else if (!stage.answer(entry)) {
                evaluate(entry);
            }
        } catch (BadInput e) {
            dialogue.complain(e.reason());
        } catch (CancellationException e) {
            dialogue.show(dialogue.page().note("console.cancelled"));
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            dialogue.complain(Message.of("console.own-failure", OwnFailure.describe(e)));
        }
    }

    /** What is not Java may have been meant as data, a command or an answer. */
    private void evaluate(String entry) {
        String word = entry.strip();
        if (word.matches("[0-9]+\\s+[0-9][0-9\\s]*")) {
            throw new BadInput("console.stray-numbers");
        }
        Optional<String> meant = table.guesser.withoutSlash(
                word,
                name -> Declarations.current(session.notebook.sources()).stream()
                        .anyMatch(member -> member.names().contains(name)));
        if (meant.isPresent()) {
            dialogue.say("console.needs-slash", meant.get());
        } else if (!code.evaluate(entry) && word.matches("\\p{L}+") && stage.isAsking()) {
            dialogue.say("console.in-digits");
        }
    }

    @Override
    public void close() {
        session.cells.close();
        session.judge.close();
    }
}
