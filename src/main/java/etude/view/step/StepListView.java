package etude.view.step;

import etude.engine.source.Place;
import etude.figure.Tone;
import etude.text.Printable;
import etude.view.CodeView;
import etude.view.Line;
import etude.view.Page;
import etude.worker.wire.RecordLog;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws steps a line each: the number, the code, and what it assigned. */
public final class StepListView {
    private StepListView() {}

    public static void line(Page page, RecordLog.RecordedStep step, Place place) {
        String set = page.style()
                .own(Printable.of(assigned(step).entrySet().stream()
                        .map(write -> write.getKey() + " = " + write.getValue())
                        .collect(Collectors.joining(", "))));
        Line line = page.line()
                .addBefore(Page.MARGIN + 5, Long.toString(step.number()), Tone.FAINT)
                .add(" ")
                .addBefore(Page.MARGIN + 10, Integer.toString(place.line()), Tone.FAINT)
                .add(page.style().own(" │ "), Tone.FAINT);
        place.fileName().ifPresent(file -> line.add(page.cut(file, 20) + "  ", Tone.FAINT));
        int column = page.right() * 2 / 3;
        CodeView.highlight(page.cut(
                        Printable.of(place.lineText().strip()),
                        (set.isEmpty() ? page.right() : column - 2) - line.width()))
                .forEach(span -> line.add(span.text(), span.tone()));
        line.padTo(column).add(page.cut(set, page.right() - column), Tone.CHANGED);
    }

    /** Of two writes to one name, the last. */
    public static Map<String, String> assigned(RecordLog.RecordedStep step) {
        Map<String, String> values = new LinkedHashMap<>();
        step.writes().forEach(write -> values.put(write.name(), write.value()));
        return values;
    }
}
