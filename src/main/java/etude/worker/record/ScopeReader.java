package etude.worker.record;

import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordLog;
import java.io.Closeable;
import java.io.StreamTokenizer;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringTokenizer;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the variables that are in scope at a step: locals, the fields of {@code this}, and static fields. */
final class ScopeReader {
    private static final int NEAR = 12;
    private static final int LONGEST_ITEM = 22;
    private static final int LONGEST_TEXT = 130;

    final StageMatcher stages;
    private final Map<String, Integer> indexOfState = new HashMap<>();
    private final List<RecordLog.Variable> states = new ArrayList<>();

    record NamedValue(
            String owner, @Nullable Object value, @Nullable Object holder) {}

    ScopeReader(StageMatcher stages) {
        this.stages = stages;
    }

    /** {@code entered} are the classes whose code has run; reading another's static field would initialise it. */
    static Map<String, NamedValue> valuesIn(CallFrame frame, Set<Integer> locals, Collection<Class<?>> entered) {
        Map<String, NamedValue> values = new LinkedHashMap<>();
        Object self = null;
        for (int local : locals) {
            String name = frame.nameOf(local);
            if (name.equals("this")) {
                self = frame.valueOf(local);
            } else {
                values.put(name, new NamedValue(frame.method.name(), frame.valueOf(local), frame));
            }
        }
        for (Field field : self == null ? List.<Field>of() : ValueText.fieldsOf(self.getClass(), false)) {
            String name = field.getName().replace("val$", "");
            values.putIfAbsent(
                    values.containsKey(name) ? "this." + name : name,
                    new NamedValue("", ValueText.read(field, self), self));
        }
        for (Class<?> type = frame.owner; type != null; type = type.getEnclosingClass()) {
            for (Field field : entered.contains(type) ? ValueText.fieldsOf(type, true) : List.<Field>of()) {
                values.putIfAbsent(
                        field.getName(), new NamedValue("", ValueText.read(field, null), WriteHistory.STATICS));
            }
        }
        return values;
    }

    /** The index of each variable's state. */
    List<Integer> read(CallFrame frame, Map<String, NamedValue> values, List<RecordLog.Write> writes) {
        List<Integer> indexes = new ArrayList<>();
        values.forEach((name, named) -> {
            if (!isNoise(named.value)) {
                RecordLog.Variable state = stateOf(name, named, pointersInto(name, frame, values), writes);
                StringBuilder key = new StringBuilder(name)
                        .append(named.owner)
                        .append(state.text())
                        .append(state.size())
                        .append(state.items())
                        .append(Arrays.toString(state.indexes()));
                state.pointers()
                        .forEach(pointer ->
                                key.append(pointer.name()).append(' ').append(pointer.index()));
                state.matches()
                        .forEach(match -> key.append(match.stage())
                                .append(match.differences())
                                .append(' ')
                                .append(match.firstDifference())
                                .append(match.actual()));
                indexes.add(indexOfState.computeIfAbsent(key.toString(), any -> {
                    states.add(state);
                    return states.size() - 1;
                }));
            }
        });
        return indexes;
    }

    List<RecordLog.Variable> states() {
        return states;
    }

    private static boolean isNoise(@Nullable Object value) {
        return (value instanceof String[] arguments && arguments.length == 0)
                || (value != null
                        && value.getClass().getModule().isNamed()
                        && (value instanceof Closeable
                                || value instanceof StreamTokenizer
                                || value instanceof StringTokenizer));
    }

    private static List<RecordLog.Pointer> pointersInto(String array, CallFrame frame, Map<String, NamedValue> values) {
        List<RecordLog.Pointer> pointers = new ArrayList<>();
        for (CodeMap.Indexing indexing : frame.method.pointers()) {
            String name = indexing.variable();
            NamedValue index = indexing.array().equals(array) ? values.get(name) : null;
            if (index != null && (index.value instanceof Long || index.value instanceof Integer)) {
                pointers.add(new RecordLog.Pointer(name, ((Number) index.value).intValue()));
            }
        }
        return pointers;
    }

    private RecordLog.Variable stateOf(
            String name, NamedValue named, List<RecordLog.Pointer> pointers, List<RecordLog.Write> writes) {
        Object value = named.value;
        int size = ValueText.sizeOf(value);
        String text = ValueText.of(value, LONGEST_TEXT);
        RecordLog.Variable plain = new RecordLog.Variable(
                name,
                named.owner,
                size < 0 ? RecordLog.Form.SINGLE : RecordLog.Form.UNORDERED,
                text,
                size,
                new int[0],
                List.of(),
                List.of(),
                List.of());
        if (value == null
                || size <= 0
                || !(value instanceof List || value.getClass().isArray())) {
            return plain;
        }
        List<Integer> centres = new ArrayList<>();
        pointers.forEach(pointer -> centres.add(pointer.index()));
        for (RecordLog.Write write : writes) {
            if (write.name().startsWith(name + "[")) {
                centres.add(Integer.valueOf(
                        write.name().substring(name.length() + 1, write.name().indexOf(']', name.length()))));
            }
        }
        return ValueText.guarded(
                () -> {
                    int[] indexes = near(centres.isEmpty() ? List.of(0) : centres, size);
                    List<String> items = new ArrayList<>();
                    for (int index : indexes) {
                        items.add(ValueText.of(ValueText.itemAt(value, index), LONGEST_ITEM));
                    }
                    return new RecordLog.Variable(
                            name,
                            named.owner,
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

    private static int[] near(List<Integer> centres, int size) {
        SortedSet<Integer> near = new TreeSet<>();
        for (int centre : centres.subList(0, Math.min(centres.size(), 5))) {
            int from = Math.max(0, Math.min(centre, size - NEAR) - NEAR);
            for (int index = from; index < Math.min(size, from + 2 * NEAR + 1); index++) {
                near.add(index);
            }
        }
        return near.stream().mapToInt(Integer::intValue).toArray();
    }
}
