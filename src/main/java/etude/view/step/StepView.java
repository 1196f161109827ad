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
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws one step of the learner's own program, within a screen of 24 lines. */
public final class StepView {
    /** With the footer and the prompt, 24. */
    private static final int HEIGHT = 22;

    private static final int LONGEST_INLINE = 24;
    private static final int FARTHEST = 30;

    private final Page page;
    private final StepPicture picture;
    private final RecordLog.RecordedStep step;

    private StepView(Page page, StepPicture picture) {
        this.page = page;
        this.picture = picture;
        step = picture.step();
    }

    public static void draw(Page page, StepPicture picture, Message data) {
        StepView view = new StepView(page, picture);
        page.heading(
                page.style().text("debug.title", picture.step().number(), picture.total()),
                page.style().text(data));
        Page tail = view.part(StepView::surroundings);
        int used = page.lines().size() + tail.lines().size();
        Page variables = view.part(other -> other.variables(
                HEIGHT - used - view.part(code -> code.code(2)).lines().size()));
        // The code gets whatever the variables leave.
        int around = 4;
        while (around > 1 && used + variables.lines().size() + view.codeHeight(around) > HEIGHT) {
            around--;
        }
        view.code(around);
        page.lines().addAll(variables.lines());
        page.lines().addAll(tail.lines());
    }

    public static void allVariables(Page page, StepPicture picture) {
        new StepView(page, picture).variables(Integer.MAX_VALUE);
    }

    private int codeHeight(int around) {
        return part(view -> view.code(around)).lines().size();
    }

    private Page part(Consumer<StepView> drawing) {
        Page part = new Page(page.style());
        drawing.accept(new StepView(part, picture));
        return part;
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
                    .add(number == current ? page.style().own(" ▶") : "", Tone.CHANGED)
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

    private boolean isChanged(String name) {
        return step.writes().stream()
                .anyMatch(write -> write.changed()
                        && (write.name().equals(name) || write.name().startsWith(name + ".")));
    }

    /** How many lines away the nearest mention of it is. */
    private int distanceOf(StepPicture.ShownVariable variable) {
        Pattern word =
                Pattern.compile("(?U)\\b" + Pattern.quote(variable.state().name()) + "\\b");
        int current = picture.place().line() - 1;
        return IntStream.range(0, FARTHEST)
                .filter(distance -> IntStream.of(current - distance, current + distance)
                        .anyMatch(line -> line >= 0
                                && line < picture.lines().size()
                                && word.matcher(picture.lines().get(line)).find()))
                .findFirst()
                .orElse(FARTHEST);
    }

    /** Those that do not fit are named; the ones nearest to the current line stay. */
    private void variables(int height) {
        Map<Boolean, List<StepPicture.ShownVariable>> inline = picture.variables().stream()
                .collect(Collectors.partitioningBy(variable -> variable.state().form() != RecordLog.Form.INDEXED
                        && variable.state().text().length() <= LONGEST_INLINE));
        IdentityHashMap<StepPicture.ShownVariable, Integer> distances = new IdentityHashMap<>();
        picture.variables()
                .forEach(variable -> distances.put(
                        variable,
                        distanceOf(variable) / (variable.state().form() == RecordLog.Form.SINGLE ? FARTHEST : 1)));
        List<StepPicture.ShownVariable> ranked = picture.variables().stream()
                .sorted(Comparator.comparing(distances::get))
                .toList();
        for (int count = ranked.size(); count >= 0; count--) {
            List<StepPicture.ShownVariable> shown = ranked.subList(0, count);
            Page tried = part(view -> view.variables(
                    inline.getOrDefault(true, List.of()).stream()
                            .filter(shown::contains)
                            .toList(),
                    inline.getOrDefault(false, List.of()).stream()
                            .filter(shown::contains)
                            .toList()));
            if (count < ranked.size()) {
                String names = ranked.stream()
                        .skip(count)
                        .map(variable -> variable.state().name())
                        .collect(Collectors.joining(", "));
                tried.line()
                        .add(
                                page.cut(page.style().text("debug.more-variables", names), page.right() - Page.MARGIN),
                                Tone.FAINT);
            }
            if (tried.lines().size() <= height || count == 0) {
                page.lines().addAll(tried.lines());
                return;
            }
        }
    }

    private void variables(List<StepPicture.ShownVariable> inline, List<StepPicture.ShownVariable> wide) {
        if (!inline.isEmpty() || !wide.isEmpty()) {
            page.gap();
        }
        Line line = null;
        for (StepPicture.ShownVariable variable : inline) {
            String name = variable.state().name();
            String text =
                    page.cut(name + " = " + page.style().own(variable.state().text()), page.right() - 4)
                            + (isChanged(name) ? "*" : "");
            line = line == null || line.width() + 3 + text.length() > page.right() ? page.line() : line.add("   ");
            line.add(text, isChanged(name) ? Tone.CHANGED : Tone.PLAIN);
        }
        int left = Page.MARGIN
                + 1
                + Math.min(
                        14,
                        wide.stream()
                                .mapToInt(variable -> variable.state().name().length())
                                .max()
                                .orElse(0));
        String indexes = "";
        for (StepPicture.ShownVariable variable : wide) {
            RecordLog.Variable state = variable.state();
            if (state.form() == RecordLog.Form.INDEXED) {
                indexes =
                        new ArrayStripView(page, variable, step.writes()).draw(left, isChanged(state.name()), indexes);
            } else {
                String size = state.size() < 0 ? "" : " (" + state.size() + ")";
                page.line()
                        .add(
                                page.cut(
                                                state.name() + size + " = "
                                                        + page.style().own(Printable.of(state.text())),
                                                page.right() - 4)
                                        + (isChanged(state.name()) ? "*" : ""),
                                isChanged(state.name()) ? Tone.CHANGED : Tone.PLAIN);
                indexes = "";
            }
        }
    }

    /** The calls, the input and the output. */
    private void surroundings() {
        page.gap();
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
        picture.ending().forEach(message -> page.say(message, Tone.STRONG));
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
