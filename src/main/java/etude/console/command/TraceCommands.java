package etude.console.command;

import etude.console.input.Device;
import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.problem.Trace;
import etude.text.BadInput;
import etude.view.Page;
import etude.view.TraceView;
import java.util.List;
import java.util.Map;

/** Watching the solver: all its stages at once, or frame by frame. */
public record TraceCommands(Dialogue dialogue, LessonPosition position) implements Stepper {
    private static final int FRAME_MILLIS = 700;
    /** A longer run is played in strides. */
    private static final int MOST_PLAYED = 40;

    public List<Command> commands() {
        return List.of(Command.of("show", this::show));
    }

    @Override
    public void moveAt(String place) {
        if (place.matches("(?s)[0-9]+\\s+if\\b.*")) {
            throw new BadInput("debug.condition-outside");
        }
        showFrame(position.trace()
                .frameAt(Command.number("at", place).orElseThrow(() -> new BadInput("console.at-what"))));
    }

    /** A frame holds no calls and no loops, so these moves are plain steps. */
    @Override
    public void moveOver() {
        move(1);
    }

    @Override
    public void moveOut() {
        move(1);
    }

    @Override
    public void moveByTurns(long turns) {
        move(turns);
    }

    private void show() {
        Page page = dialogue.page();
        TraceView.stages(page, position.problem(), position.data(), position.trace());
        dialogue.show(page);
    }

    private int firstFrame() {
        return position.trace()
                .firstFrame(position.step().livePictures().stream()
                        .reduce((first, last) -> last)
                        .orElse(""));
    }

    @Override
    public void move(long count) {
        long target = position.frame >= 0 ? position.frame + count : firstFrame() + (count > 0 ? count - 1 : count);
        int frame = (int) Math.max(0, Math.min(position.trace().frameCount() - 1, target));
        if (frame == position.frame && count != 0) {
            throw new BadInput(count > 0 ? "console.last-frame" : "console.first-frame");
        }
        showFrame(frame);
    }

    private void showFrame(int frame) {
        position.frame = frame;
        dialogue.showFrame(
                page(frame).gap().note("console.footer-frame"),
                Map.of(Device.Key.RIGHT, "/step", Device.Key.LEFT, "/back", Device.Key.DOWN, "/step"));
    }

    private Page page(int frame) {
        Page page = dialogue.page();
        TraceView.frame(page, position.trace(), frame);
        return page;
    }

    /** A terminal sees the frames go by. What stays on the screen, and all that a pipe gets, is their reasons and the last one. */
    @Override
    public void play() {
        Trace trace = position.trace();
        int last = trace.frameCount() - 1;
        int frame = position.frame < 0 || position.frame == last ? firstFrame() : position.frame + 1;
        int stride = (last - frame) / MOST_PLAYED + 1;
        boolean animated = dialogue.device.canRedraw();
        Page reasons = dialogue.page();
        while (frame < last) {
            if (animated) {
                dialogue.flash(page(frame).gap().note("console.playing").lines());
                if (dialogue.device.pause(FRAME_MILLIS)
                        || dialogue.cancellation().isRequested()) {
                    break;
                }
            }
            reasons.note("console.played", frame + 1, trace.frame(frame).reason());
            frame = Math.min(last, frame + stride);
        }
        dialogue.show(reasons);
        showFrame(frame);
    }
}
