package etude.view;

import etude.explain.Feedback;
import etude.explain.evidence.Finding;
import etude.figure.Tone;
import etude.problem.Task;
import etude.text.Message;
import java.util.Optional;

/** Draws the hint that starts from a failed attempt. */
public final class HintView {

    private HintView() {}

    /** An idea's own hint, or else what was found and the input to try it on. */
    public static void attempt(Page page, Task task, Feedback feedback) {
        Optional<Message> own = feedback.finding().flatMap(Finding::hint);
        feedback.finding().ifPresent(finding -> {
            page.say(finding.mistake().advice(), own.isPresent() ? Tone.FAINT : Tone.PLAIN);
            finding.place().ifPresent(place -> CodeView.quote(page, place, false));
        });
        if (own.isPresent()) {
            page.gap().say(own.get(), Tone.PLAIN);
            return;
        }
        feedback.counterexample().ifPresent(trial -> {
            if (feedback.finding().isEmpty()) {
                trial.complaint().ifPresent(complaint -> page.say(complaint, Tone.PLAIN));
            }
            if (trial.input().isSmall()) {
                page.gap().say("view.hint-by-hand");
                VerdictView.comparison(
                        page.gap(), task, trial, Message.of("view.small-input"), VerdictView.yours(task));
            } else if (feedback.finding().isEmpty()) {
                page.gap().say("view.hint-large");
            }
        });
    }
}
