package etude.view;

import etude.figure.Tone;
import etude.problem.Instance;
import etude.problem.TaughtProblem;
import etude.problem.Trace;

/** Draws the solver's states: all its stages, or one frame. */
public final class TraceView {
    private TraceView() {}

    public static void stages(Page page, TaughtProblem problem, Instance data, Trace trace) {
        String detail = page.style.text(data.summary());
        for (String stage : problem.stages()) {
            page.heading(page.style.text(problem.id() + ".stage-" + stage), detail)
                    .figures(trace.picture(stage));
            detail = "";
        }
    }

    public static void frame(Page page, Trace trace, int index) {
        Trace.Frame frame = trace.frame(index);
        page.heading(page.style.text("view.frame-of", index + 1, trace.frameCount()), "")
                .say(frame.reason(), Tone.CHANGED)
                .gap()
                .figures(frame.figures());
    }
}
