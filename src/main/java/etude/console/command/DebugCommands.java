package etude.console.command;

import etude.console.input.EntrySplitter;
import etude.console.session.Dialogue;
import etude.debug.Debugger;
import etude.debug.StepPicture;
import etude.engine.expression.TypedExpression;
import etude.figure.Tone;
import etude.problem.Instance;
import etude.text.BadInput;
import etude.text.Message;
import etude.view.Page;
import etude.view.step.OriginView;
import etude.view.step.StepListView;
import etude.view.step.StepView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stepping through the learner's own program. It stays open until the learner does anything but look at it. */
public final class DebugCommands implements Stepper {
    private static final int FRAME_MILLIS = 500;
    private static final int MOST_PLAYED = 40;
    private static final Set<String> LOOKING = Set.of(
            "step", "back", "at", "play", "origin", "vars", "debug", "help", "list", "where", "fix", "hint", "save");
    private static final Pattern PLACE = Pattern.compile("(?s)(?:(\\S+):)?([0-9]{1,18})(?:\\s+if\\b(.*))?");

    private final Dialogue dialogue;
    private @Nullable Debugger debugger;
    private @Nullable StepScreen screen;

    /** It is kept after the learner has left, for /debug to come back to. */
    private Optional<Debugger> latest = Optional.empty();

    public DebugCommands(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** {@code start} gives the run that /debug means, which may be the latest one again; none if the code does not compile. */
    public List<Command> commands(UnaryOperator<Optional<Debugger>> start) {
        return List.of(
                new Command(
                        "debug",
                        word -> {
                            if (!word.isEmpty() && !word.equals("off")) {
                                throw new BadInput("debug.what");
                            }
                            if (word.isEmpty()) {
                                start.apply(latest).ifPresent(this::open);
                            } else {
                                leave();
                            }
                        },
                        prefix -> List.of("off")),
                new Command(
                        "origin",
                        this::origin,
                        prefix -> isOpen()
                                ? opened().picture().variables().stream()
                                        .map(variable -> variable.state().name())
                                        .toList()
                                : List.of()));
    }

    public void open(Debugger next) {
        debugger = next;
        screen = new StepScreen(dialogue, next);
        latest = Optional.of(next);
        if (!next.recording().repeats()) {
            dialogue.say("debug.unrepeatable");
        }
        next.recording()
                .skippedMethods()
                .forEach(note -> dialogue.show(dialogue.page().say(note, Tone.PLAIN)));
        show();
    }

    public boolean isOpen() {
        return debugger != null;
    }

    /** Leaves, and says so, unless the entry only looks at the run. */
    public void leaveUnlessLooking(String entry) {
        String command =
                EntrySplitter.isCommand(entry) ? entry.strip().substring(1).split("\\s", 2)[0] : "";
        if (isOpen() && !LOOKING.contains(command) && !isExpression(entry)) {
            leave();
        }
    }

    /** Whatever is neither a command nor a declaration is taken for one, so that a slip does not lose the place. */
    private boolean isExpression(String entry) {
        return !entry.isBlank() && !EntrySplitter.isCommand(entry) && !TypedExpression.declaresSomething(entry);
    }

    /** Whether the program that is open has a variable or a method of this name. */
    public boolean hasName(String word) {
        return opened().names().contains(word);
    }

    /** Shows an expression's value at the current step. */
    public void evaluate(String expression) {
        if (expression.strip().equals("q") && !hasName("q")) {
            leave();
            return;
        }
        ask(expression, () -> {
            String value = opened().valueOf(expression, dialogue.cancellation());
            screen().reply(expression, Message.verbatim(value), Tone.PLAIN);
        });
    }

    /** A refusal is a reply like any other. */
    private void ask(String question, Runnable answering) {
        dialogue.flash(dialogue.page().note("debug.working").lines());
        try {
            answering.run();
        } catch (BadInput refusal) {
            screen().reply(question, refusal.reason(), Tone.BAD);
        }
    }

    private void leave() {
        if (debugger == null) {
            dialogue.show(dialogue.page().note("debug.not-open"));
        } else {
            boolean hasModel = debugger.input() instanceof Instance;
            dialogue.show(dialogue.page().note(hasModel ? "debug.left" : "debug.left-without-model"));
        }
        debugger = null;
        dialogue.device.bindKeys(Map.of());
    }

    private Debugger opened() {
        if (debugger == null) {
            throw new BadInput("debug.not-open");
        }
        return debugger;
    }

    @Override
    public void move(long count) {
        long from = opened().position();
        opened().moveTo(from + count, dialogue.cancellation());
        if (opened().position() == from && count != 0) {
            throw new BadInput(count > 0 ? "debug.last-step" : "debug.first-step");
        }
        show();
    }

    @Override
    public void moveAt(String place) {
        Debugger run = opened();
        Matcher parts = PLACE.matcher(place);
        if (!parts.matches() || (parts.group(3) != null && parts.group(3).isBlank())) {
            throw new BadInput("debug.at-what");
        }
        String file = Objects.toString(parts.group(1), "");
        long line = Long.parseLong(parts.group(2));
        if (parts.group(3) == null) {
            run.moveToLine(file, line, dialogue.cancellation());
            show();
        } else {
            ask("/at " + place, () -> show(run.moveToLineIf(file, line, parts.group(3), dialogue.cancellation())));
        }
    }

    @Override
    public void moveOver() {
        opened().stepOver(dialogue.cancellation());
        show();
    }

    @Override
    public void moveOut() {
        show(opened().stepOut(dialogue.cancellation()));
    }

    @Override
    public void moveByTurns(long turns) {
        show(opened().stepTurns(turns, dialogue.cancellation()));
    }

    /** A terminal sees the steps go by. What stays on the screen, and all that a pipe gets, is a line for each. */
    @Override
    public void play() {
        Debugger run = opened();
        Page played = dialogue.page();
        for (int count = 0;
                count < MOST_PLAYED && run.position() < run.recording().total();
                count++) {
            run.moveTo(run.position() + 1, dialogue.cancellation());
            StepPicture picture = run.picture();
            StepListView.line(played, picture.step(), picture.place());
            if (dialogue.device.canRedraw()) {
                screen().flash();
                if (dialogue.device.pause(FRAME_MILLIS)
                        || dialogue.cancellation().isRequested()) {
                    break;
                }
            }
        }
        dialogue.show(played);
        show();
    }

    public void showVariables() {
        Page page = dialogue.page();
        StepView.allVariables(page, opened().picture());
        dialogue.show(page);
    }

    private void origin(String name) {
        if (name.isEmpty()) {
            throw new BadInput("debug.origin-what");
        }
        Page page = dialogue.page();
        OriginView.draw(page, opened().origin(name, dialogue.cancellation()));
        dialogue.show(page);
    }

    private void show() {
        show(Optional.empty());
    }

    private void show(Optional<Message> remark) {
        screen().show(remark);
    }

    private StepScreen screen() {
        return Objects.requireNonNull(screen);
    }
}
