package etude.console.command;

import etude.console.session.Dialogue;
import etude.debug.Debugger;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Printable;
import etude.view.Line;
import etude.view.Page;
import etude.view.step.StepView;
import java.util.List;
import java.util.Optional;

/** Shows the current step so that it fits the window, and keeps its line in view. A transcript gets it at the usual height. */
final class StepScreen {
    /** The footer and the prompt. */
    private static final int ROWS_BELOW = 2;

    private static final int LEAST_HEIGHT = 2;

    private final Dialogue dialogue;
    private final Debugger debugger;
    private final StepKeys keys;

    /** The rows from the current line of code down to the prompt. */
    private int rowsUsed;

    StepScreen(Dialogue dialogue, Debugger debugger) {
        this.dialogue = dialogue;
        this.debugger = debugger;
        keys = new StepKeys(debugger.names());
    }

    /** {@code remark} is about the move that led here. */
    void show(Optional<Message> remark) {
        Page below = dialogue.page();
        remark.ifPresent(text -> below.say(text, Tone.STRONG));
        Page usual = frame(StepView.USUAL_HEIGHT, below);
        if (dialogue.device.canRedraw()) {
            Page fitted = dialogue.page();
            fitted.lines().addAll((height() == StepView.USUAL_HEIGHT ? usual : frame(height(), below)).lines());
            redraw(usual.note("debug.footer"), fitted);
        } else {
            dialogue.showFrame(usual.note("debug.footer"), keys.commands());
        }
    }

    /** For a moment, while steps are played. */
    void flash() {
        dialogue.flash(frame(height(), dialogue.page()).note("console.playing").lines());
    }

    /** If the reply would push the current line out of the window, the step is drawn again above it. */
    void reply(String question, Message answer, Tone tone) {
        Page reply = dialogue.page().say(answer, tone);
        rowsUsed += reply.lines().size() + 1;
        if (!dialogue.device.canRedraw() || rowsUsed <= dialogue.device.height()) {
            dialogue.show(reply);
            return;
        }
        Page below = dialogue.page();
        below.line().add(below.cut(Printable.of(question.strip()), below.right() - Page.MARGIN), Tone.FAINT);
        below.lines().addAll(reply.lines());
        redraw(reply, frame(height(), below));
    }

    private void redraw(Page forTranscript, Page frame) {
        keys.addFooter(frame);
        List<Line> lines = frame.lines();
        String mark = frame.style().own(StepView.CURRENT_LINE);
        rowsUsed = 1
                + (int) lines.stream()
                        .dropWhile(line -> !line.render(false).startsWith(mark))
                        .count();
        dialogue.showFrame(forTranscript, frame, keys.commands());
    }

    private int height() {
        return Math.min(StepView.USUAL_HEIGHT, dialogue.device.height() - ROWS_BELOW);
    }

    private Page frame(int height, Page below) {
        Page page = dialogue.page();
        StepView.draw(
                page,
                debugger.picture(),
                debugger.input().summary(),
                Math.max(LEAST_HEIGHT, height - below.lines().size()));
        page.lines().addAll(below.lines());
        return page;
    }
}
