package etude.view.step;

import etude.debug.StepPicture;
import etude.figure.Tone;
import etude.text.Printable;
import etude.view.Line;
import etude.view.Page;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws the learner's arrays of one length: a row of indexes, a row for each array, and the variables that point into
 * them. A column is a position in the elements that were recorded, which are the same for all these arrays.
 */
final class ArrayStripView {
    private static final int LONGEST_ITEM = 20;
    private static final int GAP_WIDTH = 3;

    private final Page page;
    private final RecordLog.RecordedStep step;
    private final List<StepPicture.ShownVariable> arrays;
    private final List<Integer> indexes;
    private final List<RecordLog.Pointer> pointers;
    private final int left;
    private final int[] widths;
    private final SortedSet<Integer> shown;

    /** The names stand in a column that ends at {@code left}. */
    ArrayStripView(Page page, RecordLog.RecordedStep step, List<StepPicture.ShownVariable> arrays, int left) {
        this.page = page;
        this.step = step;
        this.arrays = arrays;
        this.left = left;
        indexes = arrays.get(0).state().indexes();
        pointers = arrays.stream()
                .flatMap(array -> array.state().pointers().stream())
                .distinct()
                .toList();
        widths = IntStream.range(0, indexes.size()).map(this::widthOf).toArray();
        shown = fitting(page.right() - left - 4);
    }

    /** Whether it shows this element's whole value. */
    boolean shows(RecordLog.TouchedElement element) {
        int column = indexes.indexOf(element.index());
        return shown.contains(column)
                && arrays.stream()
                        .anyMatch(array -> array.state().name().equals(element.variable())
                                && !(element.isNested()
                                        && array.state().items().get(column).contains("…"))
                                && array.state().items().get(column).length() <= LONGEST_ITEM);
    }

    void draw() {
        Line indexRow = new Line();
        Line pointerRow = new Line();
        int[] ends = new int[indexes.size()];
        int end = left;
        for (int column : shown) {
            end += widths[column] + (followsGap(column, shown) ? GAP_WIDTH : 0);
            ends[column] = end;
            indexRow.addBefore(end, "[" + indexes.get(column) + "]", Tone.FAINT);
            pointerRow.addBefore(end, pointersAt(indexes.get(column)), Tone.ACTIVE);
        }
        int size = arrays.get(0).state().size();
        boolean isCut = indexes.get(shown.last()) < size - 1;
        if (!isCut && !pointersAt(size).isEmpty()) {
            pointerRow.padTo(end + 2).add(page.cut(pointersAt(size), Math.max(2, page.right() - end - 2)), Tone.ACTIVE);
        }
        page.lines().add(indexRow);
        List<Line> remarks = new ArrayList<>();
        for (StepPicture.ShownVariable array : arrays) {
            Line row = rowOf(array, ends).add(isCut ? page.style().own(" …") : "", Tone.FAINT);
            page.lines().add(row);
            addRemark(array, row, Math.max(end + 1, row.width()), remarks);
        }
        if (!pointerRow.render(false).isBlank()) {
            page.lines().add(pointerRow);
        }
        page.lines().addAll(remarks);
    }

    private Line rowOf(StepPicture.ShownVariable array, int[] ends) {
        String name = array.state().name();
        boolean isChanged = VariablesView.isChanged(step, name);
        Line row = new Line()
                .padTo(Page.MARGIN)
                .add(
                        page.cut(name, left - Page.MARGIN - 1) + (isChanged ? "*" : ""),
                        isChanged ? Tone.CHANGED : Tone.STRONG);
        for (int column : shown) {
            int index = indexes.get(column);
            if (followsGap(column, shown)) {
                row.addBefore(ends[column] - widths[column], page.style().own("…"), Tone.FAINT);
            }
            boolean differs =
                    array.likeness().filter(it -> it.differsAt() == index).isPresent();
            boolean isWritten = step.writes().stream()
                    .anyMatch(write -> write.changed() && write.name().startsWith(name + "[" + index + "]"));
            row.addBefore(
                            ends[column],
                            itemOf(array, column),
                            differs ? Tone.BAD : isWritten ? Tone.CHANGED : Tone.PLAIN)
                    .add(differs ? "!" : isWritten ? "*" : "", differs ? Tone.BAD : Tone.CHANGED);
        }
        return row;
    }

    /** Beside its row if there is room, and else on a line below them all. */
    private void addRemark(StepPicture.ShownVariable array, Line row, int rowEnd, List<Line> below) {
        array.likeness().ifPresent(likeness -> {
            String text = page.style().text(likeness.text());
            Tone tone = likeness.differsAt() < 0 ? Tone.GOOD : Tone.BAD;
            if (rowEnd + 2 + text.length() <= page.right()) {
                row.padTo(rowEnd + 2).add(text, tone);
            } else {
                String named = (arrays.size() > 1 ? array.state().name() + ": " : "") + text;
                below.add(new Line()
                        .padTo(Math.min(left + 2, Math.max(Page.MARGIN, page.right() - named.length())))
                        .add(page.cut(named, page.right() - Page.MARGIN), tone));
            }
        });
    }

    private boolean followsGap(int column, SortedSet<Integer> columns) {
        int index = indexes.get(column);
        return index > 0 && !(columns.contains(column - 1) && indexes.get(column - 1) == index - 1);
    }

    /** The columns to show: first what the line has touched, then those nearest to that, to a pointer or to a difference. */
    private SortedSet<Integer> fitting(int room) {
        List<Integer> touched = step.elements().stream()
                .filter(element ->
                        arrays.stream().anyMatch(array -> array.state().name().equals(element.variable())))
                .map(RecordLog.TouchedElement::index)
                .toList();
        List<Integer> centres = new ArrayList<>(touched);
        pointers.forEach(pointer -> centres.add(pointer.index()));
        arrays.forEach(array ->
                array.likeness().filter(it -> it.differsAt() >= 0).ifPresent(it -> centres.add(it.differsAt())));
        long[] distances = indexes.stream()
                .mapToLong(index -> touched.contains(index)
                        ? -1
                        : centres.stream()
                                .mapToLong(centre -> Math.abs((long) centre - index))
                                .min()
                                .orElse(index))
                .toArray();
        SortedSet<Integer> columns = new TreeSet<>();
        for (int column : IntStream.range(0, indexes.size())
                .boxed()
                .sorted(Comparator.comparingLong(column -> distances[column]))
                .toList()) {
            columns.add(column);
            int width = columns.stream()
                    .mapToInt(other -> widths[other] + (followsGap(other, columns) ? GAP_WIDTH : 0))
                    .sum();
            if (width > room && columns.size() > 1) {
                columns.remove(column);
                break;
            }
        }
        return columns;
    }

    private String itemOf(StepPicture.ShownVariable array, int column) {
        return page.cut(page.style().own(Printable.of(array.state().items().get(column))), LONGEST_ITEM);
    }

    private int widthOf(int column) {
        int index = indexes.get(column);
        int width = Math.max(pointersAt(index).length(), Integer.toString(index).length() + 2);
        for (StepPicture.ShownVariable array : arrays) {
            width = Math.max(width, itemOf(array, column).length());
        }
        return 2 + width;
    }

    private String pointersAt(int index) {
        return page.cut(
                pointers.stream()
                        .filter(pointer -> pointer.index() == index)
                        .map(RecordLog.Pointer::name)
                        .collect(Collectors.joining(",")),
                LONGEST_ITEM);
    }
}
