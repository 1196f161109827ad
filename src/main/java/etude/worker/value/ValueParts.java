package etude.worker.value;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Looks into arrays, collections and the learner's objects. */
public final class ValueParts {
    /** Beyond this, a linked structure would lead to the whole of the program's memory. */
    private static final int DEEPEST = 4;

    private static final Set<Class<?>> MUTABLE = Set.of(
            StringBuilder.class,
            StringBuffer.class,
            BitSet.class,
            AtomicInteger.class,
            AtomicLong.class,
            AtomicBoolean.class);

    /** An element or a field that exists, though it may hold null. */
    public record Slot(@Nullable Object value) {}

    private record Part(Object value, String path, int depth) {}

    private ValueParts() {}

    public static boolean hasContents(@Nullable Object value) {
        return value != null
                && (ValueText.sizeOf(value) >= 0
                        || MUTABLE.contains(value.getClass())
                        || (!ValueText.isJdk(value.getClass()) && !(value instanceof Enum)));
    }

    /** {@code member} is a field's name, an index, or a number that is a map's key. */
    public static Optional<Slot> slotOf(Object holder, String member) {
        if (!Character.isDigit(member.charAt(0))) {
            return ValueText.fieldsOf(holder.getClass()).stream()
                    .filter(field -> field.getName().equals(member))
                    .findFirst()
                    .map(field -> new Slot(ValueText.read(field, holder)));
        }
        int index = Integer.parseInt(member);
        if (holder instanceof Map<?, ?> map) {
            return ValueText.guarded(() -> entryOf(map, index), Optional.<Slot>empty())
                    .or(() -> ValueText.guarded(() -> entryOf(map, (long) index), Optional.empty()));
        }
        return (holder instanceof List || holder.getClass().isArray()) && index < ValueText.sizeOf(holder)
                ? ValueText.guarded(() -> Optional.of(new Slot(ValueText.itemAt(holder, index))), Optional.empty())
                : Optional.empty();
    }

    private static Optional<Slot> entryOf(Map<?, ?> map, Object key) {
        // In this kind of map, get may change the order of the entries.
        if (map instanceof LinkedHashMap) {
            return map.entrySet().stream()
                    .filter(entry -> key.equals(entry.getKey()))
                    .findFirst()
                    .map(entry -> new Slot(entry.getValue()));
        }
        return map.containsKey(key) ? Optional.of(new Slot(map.get(key))) : Optional.empty();
    }

    /** How a path goes on to an element or a field. */
    public static String stepTo(String member) {
        return member.isEmpty() ? "" : Character.isDigit(member.charAt(0)) ? "[" + member + "]" : "." + member;
    }

    /** Visits a value and all within it that has contents, each once and with the shortest path to it, such as "[2].next". */
    public static void walk(Object root, BiConsumer<Object, String> visitor) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Part> waiting = new ArrayDeque<>(List.of(new Part(root, "", 0)));
        seen.add(root);
        while (!waiting.isEmpty()) {
            Part part = waiting.remove();
            visitor.accept(part.value, part.path);
            if (part.depth < DEEPEST) {
                ValueText.guarded(
                        () -> {
                            forEachChild(part.value, (step, child) -> {
                                if (seen.add(child)) {
                                    waiting.add(new Part(child, part.path + step, part.depth + 1));
                                }
                            });
                            return true;
                        },
                        false);
            }
        }
    }

    private static void forEachChild(Object value, BiConsumer<String, Object> visitor) {
        for (Field field : ValueText.fieldsOf(value.getClass())) {
            Object child = ValueText.read(field, value);
            if (child != null && hasContents(child)) {
                visitor.accept("." + ValueText.nameOf(field), child);
            }
        }
        if (ValueText.sizeOf(value) <= 0 || (value.getClass().isArray() && !(value instanceof Object[]))) {
            return;
        }
        Iterator<?> items = ValueText.itemsOf(value);
        for (int index = 0; items.hasNext(); index++) {
            Object item = items.next();
            Object child = value instanceof Map ? ((Map.Entry<?, ?>) item).getValue() : item;
            if (hasContents(child)) {
                String key = value instanceof Map
                        ? ValueText.of(((Map.Entry<?, ?>) item).getKey())
                        : value instanceof List || value instanceof Object[] ? Integer.toString(index) : "…";
                visitor.accept("[" + key + "]", child);
            }
        }
    }
}
