package etude.engine.vary;

import etude.worker.VariantHooks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A program's text with many edits in it at once, each behind a switch that the worker sets by its index. */
public final class SwitchedText {
    private static final String SWITCH = VariantHooks.class.getName() + ".edit()";

    /** The hook as javac needs to see it; the worker has the real one. */
    public static final String STUB = "package " + VariantHooks.class.getPackageName()
            + "; public class VariantHooks { public static native int edit(); }";

    private final String original;
    private final List<SourceEdit> edits;
    private final StringBuilder text = new StringBuilder();

    /** By position in the text, the edits that an error there may be due to. */
    private final NavigableMap<Integer, List<Integer>> owners = new TreeMap<>();

    private final Map<SourceEdit.Anchor, List<Integer>> byAnchor = new TreeMap<>(
            Comparator.comparingInt((SourceEdit.Anchor anchor) -> anchor.range().start())
                    .thenComparingInt(anchor -> -anchor.range().end()));

    /** Only the edits whose indexes are in {@code included} go in. */
    public SwitchedText(String original, List<SourceEdit> edits, Collection<Integer> included) {
        this.original = original;
        this.edits = edits;
        included.forEach(
                index -> byAnchor.computeIfAbsent(edits.get(index).anchor().orElseThrow(), any -> new ArrayList<>())
                        .add(index));
        copy(0, original.length(), new ArrayDeque<>(byAnchor.keySet()));
    }

    public String text() {
        return text.toString();
    }

    /** Empty if the position is in the program's own code. */
    public List<Integer> editsAt(int position) {
        return Objects.requireNonNull(owners.floorEntry(position)).getValue();
    }

    private void copy(int from, int to, Deque<SourceEdit.Anchor> anchors) {
        int at = from;
        while (!anchors.isEmpty() && anchors.element().range().start() < to) {
            SourceEdit.Anchor anchor = anchors.remove();
            add(List.of(), original.substring(at, anchor.range().start()));
            List<Integer> indexes = byAnchor.getOrDefault(anchor, List.of());
            // A statement may hold a break, which a switch would take for its own.
            add(indexes, anchor.isStatement() ? "{" : "switch (" + SWITCH + ") {");
            for (int index : indexes) {
                String edited = edits.get(index).appliedTo(original, anchor.range());
                add(
                        List.of(index),
                        anchor.isStatement()
                                ? "if (" + SWITCH + " == " + index + ") {" + edited + "} else "
                                : "case " + index + " -> " + edited + ";");
            }
            add(indexes, anchor.isStatement() ? "{" : "default -> ");
            copy(anchor.range().start(), anchor.range().end(), anchors);
            add(indexes, anchor.isStatement() ? "}}" : ";}");
            at = anchor.range().end();
        }
        add(List.of(), original.substring(at, to));
    }

    private void add(List<Integer> owner, String piece) {
        owners.put(text.length(), owner);
        text.append(piece);
    }
}
