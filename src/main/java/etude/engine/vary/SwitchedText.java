package etude.engine.vary;

import etude.engine.vary.edit.Anchor;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.SourceEdit;
import etude.engine.vary.edit.TextSpan;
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
import java.util.stream.Collectors;

/**
 * A program's text with many edits in it at once, each behind a switch that the worker sets by its index. With edits 0
 * and 1, {@code if (i < n) sum += i;} becomes
 *
 * <pre>{@code
 * if (switch (edit()) { case 0 -> i <= n; default -> i < n; })
 *     { if (switch (edit()) { case 1 -> true; default -> false; }) { sum -= i; } else { sum += i; } }
 * }</pre>
 */
public final class SwitchedText {
    /** The call that gives the number of the edit that is switched on. */
    public static final String SWITCH = VariantHooks.class.getName() + ".edit()";

    /** The hook as javac needs to see it; the worker has the real one. */
    public static final String STUB = "package " + VariantHooks.class.getPackageName()
            + "; public class VariantHooks { public static native int edit(); }";

    private final String original;
    private final List<SourceEdit> edits;
    private final StringBuilder text = new StringBuilder();

    /** By position in the text, the edits that an error there may be due to. */
    private final NavigableMap<Integer, List<Integer>> owners = new TreeMap<>();

    /** Outer anchors come before those inside them, and a place between statements before the next statement. */
    private final Map<Anchor, List<Integer>> byAnchor = new TreeMap<>(
            Comparator.comparingInt((Anchor anchor) -> anchor.span().start())
                    .thenComparing(anchor -> anchor.span().length() > 0)
                    .thenComparingInt(anchor -> -anchor.span().end()));

    /** Only the edits whose indexes are in {@code included} go in. */
    SwitchedText(String original, List<SourceEdit> edits, Collection<Integer> included) {
        this.original = original;
        this.edits = edits;
        included.stream()
                .sorted()
                .forEach(index -> edits.get(index).replacements().stream()
                        .map(replacement -> replacement.anchor().orElseThrow())
                        .distinct()
                        .forEach(anchor -> byAnchor.computeIfAbsent(anchor, any -> new ArrayList<>())
                                .add(index)));
        copy(new TextSpan(0, original.length()), new ArrayDeque<>(byAnchor.keySet()));
    }

    String text() {
        return text.toString();
    }

    /** Empty if the position is in the program's own code. */
    List<Integer> editsAt(int position) {
        return Objects.requireNonNull(owners.floorEntry(position)).getValue();
    }

    private void copy(TextSpan span, Deque<Anchor> anchors) {
        int at = span.start();
        while (!anchors.isEmpty() && anchors.element().span().start() < span.end()) {
            Anchor anchor = anchors.remove();
            add(List.of(), original.substring(at, anchor.span().start()));
            List<Integer> indexes = byAnchor.getOrDefault(anchor, List.of());
            if (anchor.isStatement()) {
                addStatements(anchor, indexes);
            } else {
                addExpressions(anchor, indexes);
            }
            copy(anchor.span(), anchors);
            add(indexes, anchor.isStatement() ? "}}" : ";}");
            at = anchor.span().end();
        }
        add(List.of(), original.substring(at, span.end()));
    }

    private void addExpressions(Anchor anchor, List<Integer> indexes) {
        add(indexes, "switch (" + SWITCH + ") {");
        for (int index : indexes) {
            String value = edited(anchor, index);
            add(
                    List.of(index),
                    "case " + index + " -> "
                            + anchor.inferredType()
                                    .map(type -> "{" + type + " value$ = " + value + "; yield value$;}")
                                    .orElse(value + ";"));
        }
        add(indexes, "default -> ");
    }

    /** They are chosen by ifs, since a statement may hold a break, which a switch would take for its own. */
    private void addStatements(Anchor anchor, List<Integer> indexes) {
        String labels = indexes.stream().map(String::valueOf).collect(Collectors.joining(","));
        add(indexes, "{if (switch (" + SWITCH + ") {case " + labels + " -> true; default -> false;})");
        addByHalves(anchor, indexes);
        add(indexes, "else {");
    }

    private void addByHalves(Anchor anchor, List<Integer> indexes) {
        if (indexes.size() == 1) {
            add(indexes, "{" + edited(anchor, indexes.get(0)) + "}");
            return;
        }
        int half = indexes.size() / 2;
        add(indexes, "{if (" + SWITCH + " < " + indexes.get(half) + ")");
        addByHalves(anchor, indexes.subList(0, half));
        add(indexes, "else");
        addByHalves(anchor, indexes.subList(half, indexes.size()));
        add(indexes, "}");
    }

    private String edited(Anchor anchor, int index) {
        return Replacement.applyAll(
                edits.get(index).replacements().stream()
                        .filter(replacement -> anchor.holds(replacement.anchor().orElseThrow()))
                        .toList(),
                original,
                anchor.span());
    }

    private void add(List<Integer> owner, String piece) {
        owners.put(text.length(), owner);
        text.append(piece);
    }
}
