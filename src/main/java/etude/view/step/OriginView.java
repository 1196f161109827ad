package etude.view.step;

import etude.debug.ValueOrigin;
import etude.figure.Tone;
import etude.text.Printable;
import etude.view.CodeView;
import etude.view.Line;
import etude.view.Page;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Draws the writes that made a value. */
public final class OriginView {
    private static final int MOST_READS = 3;

    private OriginView() {}

    public static void draw(Page page, ValueOrigin origin) {
        page.paragraph(
                "",
                new Line()
                        .add(
                                origin.name()
                                        + (origin.value().isEmpty()
                                                ? ""
                                                : " = " + page.style().own(origin.value())),
                                Tone.STRONG));
        List<Line> places = new ArrayList<>();
        List<Line> changes = new ArrayList<>();
        for (ValueOrigin.OriginWrite write : origin.writes()) {
            places.add(write.place()
                    .map(place -> {
                        Line line = new Line()
                                .add(
                                        page.style()
                                                        .text(
                                                                "debug.origin-at",
                                                                write.write().step(),
                                                                place.label()) + "   ",
                                        Tone.FAINT);
                        CodeView.highlight(page.cut(
                                        Printable.of(place.lineText().strip()),
                                        page.right() - 2 * Page.MARGIN - line.width()))
                                .forEach(span -> line.add(span.text(), span.tone()));
                        return line;
                    })
                    .orElseGet(() -> new Line().add(page.style().text("debug.origin-given"), Tone.FAINT)));
            changes.add(changeOf(page, write));
        }
        int column = places.stream().mapToInt(Line::width).max().orElse(0) + 2 * Page.MARGIN + 3;
        boolean beside = changes.stream().allMatch(change -> column + change.width() <= page.right());
        for (int i = 0; i < places.size(); i++) {
            Line line = page.line().add("  ").add(places.get(i));
            (beside ? line.padTo(column) : page.line().padTo(4 * Page.MARGIN))
                    .add(changes.get(i).slice(0, page.right() - 4 * Page.MARGIN));
        }
        origin.notes().forEach(note -> page.say(note, Tone.FAINT));
    }

    private static Line changeOf(Page page, ValueOrigin.OriginWrite write) {
        RecordLog.PastWrite past = write.write();
        String part = past.part().isEmpty() ? "" : past.part().replaceFirst("^\\.", "") + ": ";
        String change = part
                + (past.before().isEmpty() ? "" : page.cut(past.before(), 24) + " → ")
                + page.cut(past.after(), 24);
        return new Line()
                .add(page.style().own(change), Tone.CHANGED)
                .add(page.style()
                        .own(write.reads().stream()
                                .limit(MOST_READS)
                                .map(read -> "   " + read.name() + " = " + page.cut(read.value(), 20))
                                .collect(Collectors.joining())));
    }
}
