package etude.view.step;

import etude.debug.StepPicture;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Printable;
import etude.view.CodeView;
import etude.view.Line;
import etude.view.Page;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Draws one step of the learner's own program. */
public final class StepView {
    /** With the footer and the prompt, 24. */
    public static final int USUAL_HEIGHT = 22;

    /** How the current line of code starts. */
    public static final String CURRENT_LINE = " ▶";

    private static final int MOST_AROUND = 4;
    private static final int ENDING_LINES_WHEN_SHORT = 2;

    /**
     * How much is drawn besides the variables.
     *
     * @param around the lines of code on each side of the current one
     * @param withSurroundings whether the calls, the input and the output are shown
     */
    private record Layout(int around, boolean withGaps, boolean withSurroundings) {}

    /** The first in which the line's own variables fit is taken. */
    private static final List<Layout> LAYOUTS = List.of(
            new Layout(2, true, true),
            new Layout(1, true, true),
            new Layout(1, false, true),
            new Layout(1, false, false),
            new Layout(0, false, false));

    private final Page page;
    private final StepPicture picture;
    private final RecordLog.RecordedStep step;

    private StepView(Page page, StepPicture picture) {
        this.page = page;
        this.picture = picture;
        step = picture.step();
    }

    /** In at most {@code height} lines. */
    public static void draw(Page page, StepPicture picture, Message data, int height) {
        new StepView(page, picture).draw(data, height);
    }

    public static void allVariables(Page page, StepPicture picture) {
        page.gap()
                .lines()
                .addAll(new VariablesView(page.style(), picture)
                        .within(Integer.MAX_VALUE)
                        .orElseThrow());
    }

    private void draw(Message data, int height) {
        VariablesView variables = new VariablesView(page.style(), picture);
        for (Layout layout : LAYOUTS) {
            List<Line> rest = compose(data, layout, List.of());
            Optional<List<Line>> fitting = variables.within(height - rest.size() - (layout.withGaps ? 1 : 0));
            if (fitting.isPresent()) {
                // The code gets whatever the variables leave.
                List<Line> lines = List.of();
                for (int around = MOST_AROUND; lines.isEmpty() || lines.size() > height; around--) {
                    lines = compose(data, new Layout(around, layout.withGaps, layout.withSurroundings), fitting.get());
                }
                page.lines().addAll(lines);
                return;
            }
        }
        Layout least = LAYOUTS.get(LAYOUTS.size() - 1);
        List<Line> lines = compose(data, least, variables.essentials(false));
        lines = lines.size() <= height ? lines : compose(data, least, variables.essentials(true));
        page.lines().addAll(lines.subList(0, Math.min(height, lines.size())));
    }

    private List<Line> compose(Message data, Layout layout, List<Line> variables) {
        StepView part = new StepView(new Page(page.style()), picture);
        List<Line> lines = part.page.lines();
        part.page.heading(
                picture.place().fileName().isPresent()
                        ? page.style()
                                .text(
                                        "debug.title-in-file",
                                        step.number(),
                                        picture.total(),
                                        picture.place().fileName().get())
                        : page.style().text("debug.title", step.number(), picture.total()),
                page.style().text(data));
        part.code(layout.around);
        part.page.gap().lines().addAll(variables);
        part.page.gap();
        if (layout.withSurroundings) {
            part.surroundings();
        }
        int beforeEnding = lines.size();
        picture.ending().forEach(message -> part.page.say(message, Tone.STRONG));
        if (!layout.withSurroundings) {
            lines.subList(Math.min(lines.size(), beforeEnding + ENDING_LINES_WHEN_SHORT), lines.size())
                    .clear();
        }
        lines.removeIf(line -> !layout.withGaps && line.width() == 0);
        return lines;
    }

    private void code(int around) {
        int current = picture.place().line();
        List<String> lines = picture.lines();
        int first = Math.max(1, Math.min(current - around, lines.size() - 2 * around));
        int last = Math.min(lines.size(), first + 2 * around);
        int indent = lines.subList(Math.min(first - 1, last), last).stream()
                .map(Printable::of)
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        int left = Integer.toString(last).length() + 6;
        for (int number = first; number <= last; number++) {
            String text = Printable.of(lines.get(number - 1));
            Line line = new Line()
                    .add(number == current ? page.style().own(CURRENT_LINE) : "", Tone.CHANGED)
                    .addBefore(left - 3, Integer.toString(number), number == current ? Tone.CHANGED : Tone.FAINT)
                    .add(page.style().own(" │ "), Tone.FAINT);
            CodeView.highlight(page.cut(text.substring(Math.min(indent, text.length())), page.right() - left))
                    .forEach(span -> line.add(span.text(), span.tone()));
            page.lines().add(line);
            comparisons(number, left - indent, left);
        }
    }

    /** Each stands under its own text where there is room. */
    private void comparisons(int number, int shift, int left) {
        Line line = new Line();
        int rows = 0;
        for (StepPicture.ShownComparison made : picture.comparisons()) {
            if (made.place().line() == number
                    && made.place().cell() == picture.place().cell()) {
                String text = page.cut(
                        page.style().text(made.result() ? "debug.is-true" : "debug.is-false", made.text()),
                        page.right() - left);
                int column = Math.min(
                        shift
                                + Printable.of(made.place()
                                                .lineText()
                                                .substring(0, made.place().column() - 1))
                                        .length(),
                        page.right() - text.length());
                if (rows == 0 || line.width() + 2 + text.length() > page.right()) {
                    if (++rows > 2) {
                        return;
                    }
                    line = new Line();
                    page.lines().add(line);
                }
                line.add(line.width() == 0 ? "" : "  ")
                        .padTo(column)
                        .add(text, !made.isCurrent() ? Tone.FAINT : made.result() ? Tone.GOOD : Tone.BAD);
            }
        }
    }

    /** The calls, the input and the output. */
    private void surroundings() {
        if (step.depth() > 1 || step.returned().isPresent()) {
            List<String> calls = new ArrayList<>(step.calls());
            Collections.reverse(calls);
            String path =
                    (step.depth() > calls.size() ? "… (" + step.depth() + ") › " : "") + String.join(" › ", calls);
            Line line = labelled("debug.calls");
            String returned = step.returned()
                    .map(value -> "  " + page.cut(page.style().text("debug.returns", value), 40))
                    .orElse("");
            line.add(tail(page.style().own(path), page.right() - line.width() - returned.length()))
                    .add(returned, Tone.CHANGED);
        }
        StepPicture.InputRead input = picture.input();
        if (!(input.taken() + input.ahead()).isEmpty()) {
            Line line = labelled("debug.input");
            line.add(tail(oneLine(input.taken()), (page.right() - line.width()) * 2 / 3))
                    .add(page.style().own(" ◀ "), Tone.CHANGED);
            line.add(page.cut(oneLine(input.ahead()), page.right() - line.width()), Tone.FAINT);
        }
        if (!picture.output().isEmpty()) {
            Line line = labelled("debug.output");
            line.add(tail(oneLine(picture.output().stripTrailing()), page.right() - line.width()));
        }
    }

    private Line labelled(String key) {
        return page.line().add(page.style().text(key), Tone.FAINT).padTo(Page.MARGIN + 8);
    }

    private String oneLine(String text) {
        return Printable.of(text.replace("\r", "")).replace("\n", page.style().own(" ↵ "));
    }

    private String tail(String text, int limit) {
        String mark = page.style().own("…");
        return text.length() <= limit
                ? text
                : mark + text.substring(text.length() - Math.max(0, limit - mark.length()));
    }
}
