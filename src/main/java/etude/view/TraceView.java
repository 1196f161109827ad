package etude.view;

import etude.figure.Tone;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Trace;

/** Draws the solver's states: all its stages, or one frame. */
public final class TraceView {
    private TraceView() {}

    public static void stages(Page page, Problem problem, Instance data, Trace trace) {
        String detail = page.look.text(data.summary());
        for (String stage : problem.stages()) {
            page.heading(page.look.text(problem.id() + ".stage-" + stage), detail)
                    .figures(trace.picture(stage));
            detail = "";
        }
    }

    public static void frame(Page page, Trace trace, int index) {
        Trace.Frame frame = trace.frame(index);
        page.heading(page.look.text("view.frame-of", index + 1, trace.frameCount()), "")
                .say(frame.reason(), Tone.CHANGED)
                .gap()
                .figures(frame.figures());
    }
}
