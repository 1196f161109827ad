package etude.worker.record;

import etude.worker.value.StageMatcher;
import etude.worker.value.ValueText;
import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import java.io.Closeable;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringTokenizer;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the values in scope into the states that a step shows. Each distinct state is kept once. */
final class VariableStates {
    static final int LONGEST_TEXT = 130;

    private static final int NEAR = 12;
    private static final int MOST_CENTRES = 6;
    private static final int LONGEST_ITEM = 22;

    final StageMatcher stages;
    private final Map<RecordLog.Variable, Integer> indexOfState = new LinkedHashMap<>();

    VariableStates(StageMatcher stages) {
        this.stages = stages;
    }

    /** The index of each variable's state. */
    List<Integer> read(CallFrame frame, Map<String, Scope.NamedValue> values, List<RecordLog.TouchedElement> touched) {
        // Arrays of one length are drawn in the same columns, so they are read at the same indexes.
        Map<Integer, Set<Integer>> centresByLength = new HashMap<>();
        for (RecordLog.TouchedElement element : touched) {
            centresOf(Objects.requireNonNull(values.get(element.variable())), centresByLength)
                    .add(element.index());
        }
        Map<String, List<RecordLog.Pointer>> pointers = new HashMap<>();
        values.forEach((name, named) -> {
            pointers.put(name, pointersInto(name, frame, values));
            pointers.get(name)
                    .forEach(pointer -> centresOf(named, centresByLength).add(pointer.index()));
        });
        List<Integer> indexes = new ArrayList<>();
        values.forEach((name, named) -> {
            if (!isNoise(named.value())) {
                RecordLog.Variable state =
                        stateOf(name, named, pointers.getOrDefault(name, List.of()), centresOf(named, centresByLength));
                indexes.add(indexOfState.computeIfAbsent(state, any -> indexOfState.size()));
            }
        });
        return indexes;
    }

    private static Set<Integer> centresOf(Scope.NamedValue variable, Map<Integer, Set<Integer>> centresByLength) {
        return centresByLength.computeIfAbsent(ValueText.sizeOf(variable.value()), any -> new LinkedHashSet<>());
    }

    List<RecordLog.Variable> states() {
        return List.copyOf(indexOfState.keySet());
    }

    private static boolean isNoise(@Nullable Object value) {
        return (value instanceof String[] arguments && arguments.length == 0)
                || (value != null
                        && value.getClass().getModule().isNamed()
                        && (value instanceof Closeable
                                || value instanceof StreamTokenizer
                                || value instanceof StringTokenizer));
    }

    private static List<RecordLog.Pointer> pointersInto(
            String array, CallFrame frame, Map<String, Scope.NamedValue> values) {
        List<RecordLog.Pointer> pointers = new ArrayList<>();
        for (CodeMap.Indexing indexing : frame.method().pointers()) {
            String name = indexing.variable();
            Scope.NamedValue index = indexing.array().equals(array) ? values.get(name) : null;
            if (index != null && (index.value() instanceof Long || index.value() instanceof Integer)) {
                pointers.add(new RecordLog.Pointer(name, ((Number) index.value()).intValue()));
            }
        }
        return pointers;
    }

    private RecordLog.Variable stateOf(
            String name, Scope.NamedValue named, List<RecordLog.Pointer> pointers, Set<Integer> centres) {
        Object value = named.value();
        int size = ValueText.sizeOf(value);
        String text = ValueText.of(value, LONGEST_TEXT);
        RecordLog.Variable plain = new RecordLog.Variable(
                name,
                named.owner(),
                size < 0 ? RecordLog.Form.SINGLE : RecordLog.Form.UNORDERED,
                text,
                size,
                List.of(),
                List.of(),
                List.of(),
                List.of());
        if (value == null
                || size <= 0
                || !(value instanceof List || value.getClass().isArray())) {
            return plain;
        }
        return ValueText.guarded(
                () -> {
                    List<Integer> indexes = near(centres.isEmpty() ? List.of(0) : List.copyOf(centres), size);
                    List<String> items = new ArrayList<>();
                    for (int index : indexes) {
                        items.add(ValueText.of(ValueText.itemAt(value, index), LONGEST_ITEM));
                    }
                    return new RecordLog.Variable(
                            name,
                            named.owner(),
                            RecordLog.Form.INDEXED,
                            text,
                            size,
                            indexes,
                            items,
                            pointers,
                            stages.matchesOf(value, size));
                },
                plain);
    }

    private static List<Integer> near(List<Integer> centres, int size) {
        SortedSet<Integer> near = new TreeSet<>();
        for (int centre : centres.subList(0, Math.min(centres.size(), MOST_CENTRES))) {
            int from = Math.max(0, Math.min(centre, size - NEAR) - NEAR);
            for (int index = from; index < Math.min(size, from + 2 * NEAR + 1); index++) {
                near.add(index);
            }
        }
        return List.copyOf(near);
    }
}
