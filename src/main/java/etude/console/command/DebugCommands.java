package etude.console.command;

import etude.console.input.Device;
import etude.console.input.EntrySplitter;
import etude.console.session.Dialogue;
import etude.debug.Debugger;
import etude.debug.StepPicture;
import etude.figure.Tone;
import etude.problem.Instance;
import etude.text.BadInput;
import etude.view.Page;
import etude.view.step.OriginView;
import etude.view.step.StepListView;
import etude.view.step.StepView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stepping through the learner's own program. It stays open until the learner does anything but look at it. */
public final class DebugCommands implements Stepper {
    private static final int FRAME_MILLIS = 500;
    private static final int MOST_PLAYED = 40;
    private static final Set<String> LOOKING = Set.of(
            "step", "back", "at", "play", "origin", "vars", "debug", "help", "list", "where", "fix", "hint", "save");
    private static final Map<Device.Key, String> KEYS = Map.of(
            Device.Key.RIGHT,
            "/step",
            Device.Key.LEFT,
            "/back",
            Device.Key.DOWN,
            "/step loop",
            Device.Key.TAB,
            "/step over",
            Device.Key.END,
            "/step end",
            Device.Key.HOME,
            "/back start",
            Device.Key.O,
            "/origin ",
            Device.Key.Q,
            "/debug off");

    private final Dialogue dialogue;
    private @Nullable Debugger debugger;

    public DebugCommands(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** {@code start} records the code that /debug means, and is empty if that does not compile. */
    public List<Command> commands(Supplier<Optional<Debugger>> start) {
        return List.of(
                new Command(
                        "debug",
                        word -> {
                            if (!word.isEmpty() && !word.equals("off")) {
                                throw new BadInput("debug.what");
                            }
                            if (word.isEmpty()) {
                                start.get().ifPresent(this::open);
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
        if (isOpen() && !LOOKING.contains(command)) {
            leave();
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
    public void moveAt(OptionalLong line) {
        opened().moveToLine(line.orElseThrow(() -> new BadInput("debug.at-what")), dialogue.cancellation());
        show();
    }

    @Override
    public void moveOver() {
        opened().stepOver(dialogue.cancellation());
        show();
    }

    @Override
    public void moveToNextTurn() {
        opened().nextTurn(dialogue.cancellation());
        show();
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
                dialogue.flash(page().note("console.playing").lines());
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
        dialogue.showFrame(page().note(dialogue.device.canRedraw() ? "debug.footer-keys" : "debug.footer"), KEYS);
    }

    private Page page() {
        Page page = dialogue.page();
        StepView.draw(page, opened().picture(), opened().input().summary());
        return page;
    }
}
