package etude.console;

import etude.console.command.CodeCommands;
import etude.console.command.Command;
import etude.console.command.CommandTable;
import etude.console.command.DataCommands;
import etude.console.command.DebugCommands;
import etude.console.command.HintCommands;
import etude.console.command.JudgeCommands;
import etude.console.command.NavigationCommands;
import etude.console.command.SittingCommands;
import etude.console.command.SteppingCommands;
import etude.console.command.TraceCommands;
import etude.console.command.WhereCommands;
import etude.console.input.Device;
import etude.console.input.EntrySplitter;
import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.console.session.ExerciseAdvice;
import etude.console.session.LastCheck;
import etude.console.session.LessonPosition;
import etude.console.session.Notebook;
import etude.console.session.OpenFolder;
import etude.console.step.StepPresenter;
import etude.engine.cell.CellRunner;
import etude.explain.Explainer;
import etude.figure.Tone;
import etude.judge.Judge;
import etude.lesson.Course;
import etude.problem.folder.FolderOptions;
import etude.storage.ProgressStore;
import etude.storage.Transcript;
import etude.text.BadInput;
import etude.text.InternalFailure;
import etude.text.Message;
import etude.view.DisplayStyle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** The loop: a command, Enter to go on, an answer where one is awaited, and otherwise a cell of Java. */
public final class Console implements AutoCloseable {
    private final CellRunner cells = new CellRunner();
    private final Judge judge = new Judge();
    private final ProgressStore store;
    private final Dialogue dialogue;
    private final LessonPosition position;
    private final Notebook notebook;
    private final StepPresenter steps;
    private final NavigationCommands moves;
    private final CodeCommands code;
    private final DebugCommands debugging;
    private final CommandTable table;
    private boolean leaving;

    /** {@code seed} is that of /data random. */
    public Console(Device device, Course course, ProgressStore store, DisplayStyle style, long seed) {
        this(device, course, store, style, seed, FolderOptions.NONE);
    }

    /** {@code options} hold for every folder that is opened, and their time limit for the lessons too. */
    public Console(
            Device device, Course course, ProgressStore store, DisplayStyle style, long seed, FolderOptions options) {
        this.store = store;
        dialogue = new Dialogue(device, style, seed);
        position = new LessonPosition(course, store, cells, style.language(), options, dialogue::cancellation);
        notebook = new Notebook(store, cells, position);
        ConsoleJudge judging = new ConsoleJudge(
                judge,
                new Explainer(judge, course::wrongIdeas),
                dialogue,
                position,
                new ExerciseAdvice(dialogue, position, notebook));
        steps = new StepPresenter(dialogue, position, judging);
        moves = new NavigationCommands(dialogue, position, steps, notebook, course, store);
        LastCheck last = new LastCheck(position);
        debugging = new DebugCommands(dialogue);
        code = new CodeCommands(dialogue, position, notebook, cells, judging, debugging, last);
        TraceCommands model = new TraceCommands(dialogue, position);
        JudgeCommands checks = new JudgeCommands(dialogue, position, notebook, judging, last);
        table = new CommandTable(
                dialogue,
                Stream.of(
                                moves.commands(),
                                new DataCommands(dialogue, position, steps, new Random(seed)).commands(),
                                model.commands(),
                                new SteppingCommands(() -> debugging.isOpen() ? debugging : model).commands(),
                                debugging.commands(checks::record),
                                code.commands(),
                                checks.commands(),
                                new WhereCommands(dialogue, notebook, judging, last, checks::checkLatest).commands(),
                                new HintCommands(dialogue, position, steps, last).commands(),
                                new SittingCommands(dialogue, position, steps, notebook, course, store).commands(),
                                List.of(Command.of("exit", () -> leaving = true)))
                        .flatMap(List::stream));
        device.onTab(line -> line.startsWith("/") ? table.complete(line) : cells.completions(line));
    }

    /** Runs until the learner leaves, and returns all that was typed and shown. */
    public Transcript run() {
        try {
            position.reopenFolder();
        } catch (BadInput gone) {
            dialogue.complain(gone.reason());
        }
        steps.show(dialogue.page()
                .say(Message.of(store.startedEmpty() ? "console.welcome" : "console.welcome-back"), Tone.STRONG));
        notebook.restore();
        judge.sweep();
        // A pipe leaves no time for it, and may never need a cell.
        if (dialogue.device.isInteractive()) {
            Optional<OpenFolder> reopened = position.folder();
            cells.warmUp(() -> {
                judge.warmUp();
                reopened.ifPresent(open -> open.problem().warmUp());
            });
        }
        while (!leaving) {
            store.takeWarnings().forEach(dialogue::complain);
            Optional<String> entry = dialogue.next("[" + store.progress().nextCellNumber() + "]>");
            leaving = entry.isEmpty();
            entry.ifPresent(this::handle);
        }
        return dialogue.transcript();
    }

    private void handle(String entry) {
        try {
            boolean wasDebugging = debugging.isOpen();
            debugging.leaveUnlessLooking(entry);
            if (!debugging.isOpen() && !entry.matches("/(step|back)\\b.*")) {
                dialogue.device.bindKeys(Map.of());
            }
            if (entry.isBlank()) {
                if (!wasDebugging) {
                    moves.enter();
                }
                return;
            }
            moves.forgetEnter();
            if (EntrySplitter.isCommand(entry)) {
                table.run(entry);
            } else if (debugging.isOpen()) {
                table.guesser
                        .withoutSlash(entry, debugging::hasName)
                        .ifPresentOrElse(
                                meant -> dialogue.say("console.needs-slash", meant), () -> debugging.evaluate(entry));
            } else if (!steps.answer(entry)) {
                evaluate(entry);
            }
        } catch (BadInput e) {
            dialogue.complain(e.reason());
        } catch (CancellationException e) {
            dialogue.show(dialogue.page().note("console.cancelled"));
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            dialogue.complain(Message.of("console.own-failure", InternalFailure.describe(e)));
        }
    }

    /** What is not Java may have been meant as data, a command or an answer. */
    private void evaluate(String entry) {
        String word = entry.strip();
        if (word.matches("[0-9]+\\s+[0-9][0-9\\s]*")) {
            throw new BadInput("console.stray-numbers");
        }
        Optional<String> meant = table.guesser.withoutSlash(word, notebook::declares);
        if (meant.isPresent()) {
            dialogue.say("console.needs-slash", meant.get());
        } else if (!code.evaluate(entry) && word.matches("\\p{L}+") && steps.isAsking()) {
            dialogue.say("console.in-digits");
        }
    }

    @Override
    public void close() {
        position.closeFolder();
        cells.close();
        judge.close();
    }
}
