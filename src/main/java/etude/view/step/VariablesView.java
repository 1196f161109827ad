package etude.view.step;

import etude.debug.StepPicture;
import etude.engine.source.Lexer;
import etude.engine.source.Token;
import etude.figure.Tone;
import etude.text.Printable;
import etude.view.DisplayStyle;
import etude.view.Line;
import etude.view.Page;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Draws a step's variables in the room that there is. What the line itself reads or writes is never left out. */
final class VariablesView {
    private static final int LONGEST_INLINE = 24;
    private static final int LONGEST_NAME = 14;
    private static final int FARTHEST = 30;
    private static final int MOST_TOUCHED = 8;

    private final DisplayStyle style;
    private final StepPicture picture;
    private final RecordLog.RecordedStep step;

    /** For each word near the line, how many lines away its nearest use is. */
    private final Map<String, Integer> distances = new HashMap<>();

    /** The most wanted first; the first {@link #essentialCount} are the line's own. */
    private final List<StepPicture.ShownVariable> ranked;

    private final int essentialCount;
    private final Map<Integer, List<Line>> drawnByCount = new HashMap<>();

    VariablesView(DisplayStyle style, StepPicture picture) {
        this.style = style;
        this.picture = picture;
        step = picture.step();
        int current = picture.place().line() - 1;
        for (int line = Math.max(0, current - FARTHEST + 1);
                line < Math.min(picture.lines().size(), current + FARTHEST);
                line++) {
            for (Token token : Lexer.code(Printable.cut(picture.lines().get(line), 2000))) {
                distances.merge(token.text(), Math.abs(line - current), Math::min);
            }
        }
        ranked = picture.variables().stream()
                .sorted(Comparator.comparingInt(this::rankOf))
                .toList();
        essentialCount =
                (int) ranked.stream().filter(variable -> rankOf(variable) == 0).count();
    }

    private int distanceOf(String name) {
        return distances.getOrDefault(name.substring(name.lastIndexOf('.') + 1), FARTHEST);
    }

    /** A simple variable takes little room, so any that is near goes before the arrays. */
    private int rankOf(StepPicture.ShownVariable variable) {
        String name = variable.state().name();
        int distance = distanceOf(name);
        if (distance == 0 || step.writes().stream().anyMatch(write -> isWithin(write.name(), name))) {
            return 0;
        }
        return variable.state().form() == RecordLog.Form.SINGLE ? 1 + distance / FARTHEST : 1 + distance;
    }

    private static boolean isWithin(String written, String variable) {
        return written.equals(variable) || written.startsWith(variable + ".") || written.startsWith(variable + "[");
    }

    static boolean isChanged(RecordLog.RecordedStep step, String name) {
        return step.writes().stream()
                .anyMatch(write -> write.changed()
                        && (write.name().equals(name) || write.name().startsWith(name + ".")));
    }

    /** As many as fit, with a line that names the rest. Empty if not even the line's own do. */
    Optional<List<Line>> within(int height) {
        for (int count = ranked.size(); count >= essentialCount; count--) {
            List<Line> lines = drawnByCount.computeIfAbsent(count, this::firstOf);
            if (lines.size() <= height) {
                return Optional.of(lines);
            }
        }
        return Optional.empty();
    }

    private List<Line> firstOf(int count) {
        Page page = draw(ranked.subList(0, count), false);
        if (count < ranked.size()) {
            String names = ranked.stream()
                    .skip(count)
                    .map(variable -> variable.state().name())
                    .collect(Collectors.joining(", "));
            page.line()
                    .add(page.cut(style.text("debug.more-variables", names), page.right() - Page.MARGIN), Tone.FAINT);
        }
        return page.lines();
    }

    /** The line's own alone; if {@code isCompact}, an array is shown by the elements that were touched. */
    List<Line> essentials(boolean isCompact) {
        return draw(ranked.subList(0, essentialCount), isCompact).lines();
    }

    private Page draw(List<StepPicture.ShownVariable> chosen, boolean isCompact) {
        Page page = new Page(style);
        Map<String, String> inline = new LinkedHashMap<>();
        Map<Integer, List<StepPicture.ShownVariable>> arraysByLength = new LinkedHashMap<>();
        List<RecordLog.Variable> wide = new ArrayList<>();
        List<RecordLog.Variable> whole = new ArrayList<>();
        for (StepPicture.ShownVariable variable : picture.variables()) {
            RecordLog.Variable state = variable.state();
            if (chosen.stream().noneMatch(other -> other.state().name().equals(state.name()))) {
                continue;
            }
            if (state.form() == RecordLog.Form.INDEXED && !isCompact) {
                arraysByLength
                        .computeIfAbsent(state.size(), any -> new ArrayList<>())
                        .add(variable);
            } else if (state.text().length() <= LONGEST_INLINE) {
                inline.put(state.name(), state.text());
                whole.add(state);
            } else if (!isCompact) {
                wide.add(state);
            } else if (step.elements().stream()
                    .noneMatch(element -> element.variable().equals(state.name()))) {
                inline.put(state.name(), page.cut(state.text(), LONGEST_INLINE));
            }
        }
        wide.stream()
                .filter(state -> wideText(state).length() <= page.right() - 4)
                .forEach(whole::add);
        whole.removeIf(state -> state.text().contains("…"));
        int left = Page.MARGIN
                + 1
                + arraysByLength.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(array ->
                                Math.min(LONGEST_NAME, array.state().name().length()))
                        .max()
                        .orElse(0);
        List<ArrayStripView> strips = arraysByLength.values().stream()
                .map(arrays -> new ArrayStripView(page, step, arrays, left))
                .toList();
        touchedOutOfSight(whole, strips).forEach(inline::putIfAbsent);
        drawInline(page, inline);
        strips.forEach(ArrayStripView::draw);
        for (RecordLog.Variable state : wide) {
            boolean isChanged = isChanged(step, state.name());
            page.line()
                    .add(
                            page.cut(wideText(state), page.right() - 4) + (isChanged ? "*" : ""),
                            isChanged ? Tone.CHANGED : Tone.PLAIN);
        }
        return page;
    }

    private String wideText(RecordLog.Variable state) {
        return state.name() + (state.size() < 0 ? "" : " (" + state.size() + ")") + " = "
                + style.own(Printable.of(state.text()));
    }

    /** What the step read or wrote that neither a strip nor a variable that is shown {@code whole} lets one see. */
    private Map<String, String> touchedOutOfSight(List<RecordLog.Variable> whole, List<ArrayStripView> strips) {
        Map<String, String> values = new LinkedHashMap<>();
        for (RecordLog.Write write : step.writes()) {
            boolean isListed = picture.variables().stream()
                            .anyMatch(variable -> variable.state().name().equals(write.name()))
                    || step.elements().stream()
                            .anyMatch(element -> element.name().equals(write.name()));
            // A reader or a writer is no variable to show, and nor is one whose scope has ended.
            if (!isListed && write.name().matches(".*[.\\[].*")) {
                values.put(write.name(), write.value());
            }
        }
        for (RecordLog.TouchedElement element : step.elements()) {
            if (distanceOf(element.variable()) == 0 && strips.stream().noneMatch(strip -> strip.shows(element))) {
                values.put(element.name(), element.value());
            }
        }
        values.keySet().removeIf(name -> whole.stream().anyMatch(variable -> isWithin(name, variable.name())));
        values.keySet().retainAll(values.keySet().stream().limit(MOST_TOUCHED).toList());
        return values;
    }

    private void drawInline(Page page, Map<String, String> values) {
        Line line = null;
        for (Map.Entry<String, String> value : values.entrySet()) {
            boolean isChanged = isChanged(step, value.getKey());
            String text = page.cut(style.own(Printable.of(value.getKey() + " = " + value.getValue())), page.right() - 4)
                    + (isChanged ? "*" : "");
            line = line == null || line.width() + 3 + text.length() > page.right() ? page.line() : line.add("   ");
            line.add(text, isChanged ? Tone.CHANGED : Tone.PLAIN);
        }
    }
}
