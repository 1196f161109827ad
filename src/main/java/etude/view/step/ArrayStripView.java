package etude.view.step;

import etude.debug.StepPicture;
import etude.figure.Tone;
import etude.text.Printable;
import etude.view.Line;
import etude.view.Page;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a learner's array on three lines: indexes, elements, and the variables that point into it. */
final class ArrayStripView {
    private static final int LONGEST_ITEM = 18;

    private final Page page;
    private final RecordLog.Variable array;
    private final Optional<StepPicture.Likeness> likeness;
    private final Set<Integer> changed = new HashSet<>();

    ArrayStripView(Page page, StepPicture.ShownVariable variable, List<RecordLog.Write> writes) {
        this.page = page;
        array = variable.state();
        likeness = variable.likeness();
        for (int index : array.indexes()) {
            if (writes.stream()
                    .anyMatch(write -> write.changed() && write.name().startsWith(array.name() + "[" + index + "]"))) {
                changed.add(index);
            }
        }
    }

    /** Draws it with its name in a column that ends at {@code left}; {@code above} is the row of indexes over the last strip. */
    String draw(int left, boolean isChanged, String above) {
        Line indexes = new Line();
        Line items = new Line()
                .padTo(Page.MARGIN)
                .add(
                        page.cut(array.name(), left - Page.MARGIN - 1) + (isChanged ? "*" : ""),
                        isChanged ? Tone.CHANGED : Tone.STRONG);
        Line pointers = new Line();
        int end = left;
        int previous = -1;
        for (int at : fitting(page.right() - left - 4)) {
            int index = array.indexes().get(at);
            if (index != previous + 1) {
                end += 3;
                items.addBefore(end, page.style().own("…"), Tone.FAINT);
            }
            end += widthAt(at);
            boolean differs = likeness.filter(it -> it.differsAt() == index).isPresent();
            indexes.addBefore(end, "[" + index + "]", Tone.FAINT);
            items.addBefore(end, itemAt(at), differs ? Tone.BAD : changed.contains(index) ? Tone.CHANGED : Tone.PLAIN)
                    .add(differs ? "!" : changed.contains(index) ? "*" : "", differs ? Tone.BAD : Tone.CHANGED);
            pointers.addBefore(end, pointersAt(index), Tone.ACTIVE);
            previous = index;
        }
        if (previous < array.size() - 1) {
            items.add(page.style().own(" …"), Tone.FAINT);
        } else if (!pointersAt(array.size()).isEmpty()) {
            pointers.padTo(end + 2).add(page.cut(pointersAt(array.size()), 3), Tone.ACTIVE);
        }
        if (!indexes.render(false).equals(above)) {
            page.lines().add(indexes);
        }
        page.lines().add(items);
        likeness.ifPresent(it ->
                remark(page.style().text(it.text()), it.differsAt() < 0 ? Tone.GOOD : Tone.BAD, items, pointers, left));
        if (!pointers.render(false).isBlank()) {
            page.lines().add(page.lines().indexOf(items) + 1, pointers);
        }
        return indexes.render(false);
    }

    private void remark(String text, Tone tone, Line items, Line pointers, int left) {
        if (Math.max(items.width(), pointers.width()) + 3 + text.length() <= page.right()) {
            items.add("   " + text, tone);
        } else {
            page.line()
                    .padTo(Math.min(left + 2, Math.max(Page.MARGIN, page.right() - text.length())))
                    .add(page.cut(text, page.right() - Page.MARGIN), tone);
        }
    }

    /** The positions of the items to show: those nearest to the pointers, to a change or to a difference. */
    private SortedSet<Integer> fitting(int room) {
        List<Integer> centres = new ArrayList<>(changed);
        array.pointers().forEach(pointer -> centres.add(pointer.index()));
        likeness.filter(it -> it.differsAt() >= 0).ifPresent(it -> centres.add(it.differsAt()));
        List<Integer> byDistance = IntStream.range(0, array.indexes().size())
                .boxed()
                .sorted(Comparator.comparingLong(at -> centres.stream()
                        .mapToLong(centre ->
                                Math.abs((long) centre - array.indexes().get(at)))
                        .min()
                        .orElse(at)))
                .toList();
        SortedSet<Integer> shown = new TreeSet<>();
        for (int at : byDistance) {
            shown.add(at);
            int width = shown.stream()
                    .mapToInt(item -> widthAt(item)
                            + (array.indexes().get(item) == 0
                                            || (shown.contains(item - 1)
                                                    && array.indexes().get(item - 1)
                                                            == array.indexes().get(item) - 1)
                                    ? 0
                                    : 3))
                    .sum();
            if (width > room && shown.size() > 1) {
                shown.remove(at);
                break;
            }
        }
        return shown;
    }

    private String itemAt(int at) {
        return page.cut(page.style().own(Printable.of(array.items().get(at))), LONGEST_ITEM);
    }

    private int widthAt(int at) {
        int index = array.indexes().get(at);
        return 2
                + Math.max(
                        Math.max(itemAt(at).length(), pointersAt(index).length()),
                        Integer.toString(index).length() + 2);
    }

    private String pointersAt(int index) {
        return page.cut(
                array.pointers().stream()
                        .filter(pointer -> pointer.index() == index)
                        .map(RecordLog.Pointer::name)
                        .collect(Collectors.joining(",")),
                LONGEST_ITEM);
    }
}
