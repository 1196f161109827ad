package etude.worker.wire;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The beginning of a cell's value, as text: enough to fill a screen, however large the value is.
 *
 * @param size the number of elements, rows or entries in the whole value
 */
public record ValuePreview(Shape shape, int size, List<List<String>> rows) {
    public enum Shape {
        /** One row with one item. */
        TEXT,
        /** One row. */
        LIST,
        /** Each row starts with its full length. */
        GRID,
        /** Rows of a key and a value. */
        MAP
    }

    private static final int MOST_ITEMS = 200;
    private static final int MOST_ROWS = 15;
    private static final int LONGEST_ITEM = 50;
    private static final int LONGEST_TEXT = 1000;

    public static ValuePreview of(@Nullable Object value) {
        List<List<String>> rows = new ArrayList<>();
        if (value instanceof Map<?, ?> map) {
            for (Iterator<? extends Map.Entry<?, ?>> all = map.entrySet().iterator();
                    all.hasNext() && rows.size() < MOST_ROWS; ) {
                Map.Entry<?, ?> entry = all.next();
                rows.add(List.of(text(entry.getKey(), LONGEST_ITEM), text(entry.getValue(), LONGEST_ITEM)));
            }
            return new ValuePreview(Shape.MAP, map.size(), rows);
        }
        if (size(value) < 0) {
            return new ValuePreview(Shape.TEXT, 1, List.of(List.of(text(value, LONGEST_TEXT))));
        }
        for (Object row : first(value, MOST_ROWS)) {
            if (size(row) < 0) {
                return new ValuePreview(Shape.LIST, size(value), List.of(texts(value)));
            }
            List<String> items = texts(row);
            items.add(0, Integer.toString(size(row)));
            rows.add(items);
        }
        return new ValuePreview(Shape.GRID, size(value), rows);
    }

    /** Negative unless the value is an array or a collection. */
    private static int size(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.size();
        }
        return value != null && value.getClass().isArray() ? Array.getLength(value) : -1;
    }

    private static List<@Nullable Object> first(@Nullable Object value, int count) {
        List<@Nullable Object> items = new ArrayList<>();
        Iterator<?> collection = value instanceof Collection<?> all ? all.iterator() : null;
        for (int i = 0; i < Math.min(count, size(value)); i++) {
            items.add(collection != null ? collection.next() : Array.get(value, i));
        }
        return items;
    }

    private static List<String> texts(@Nullable Object value) {
        List<String> texts = new ArrayList<>();
        for (Object item : first(value, MOST_ITEMS)) {
            texts.add(text(item, LONGEST_ITEM));
        }
        return texts;
    }

    private static String text(@Nullable Object value, int limit) {
        String text;
        if (value instanceof String) {
            text = "\"" + value + "\"";
        } else if (value instanceof Character) {
            text = "'" + value + "'";
        } else if (size(value) >= 0) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            for (Iterator<@Nullable Object> all = first(value, limit).iterator();
                    all.hasNext() && items.length() <= limit; ) {
                items.add(text(all.next(), limit / 2));
            }
            text = items.toString();
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            text = "Optional[" + text(optional.get(), limit / 2) + "]";
        } else {
            text = value == null ? "null" : objectText(value, limit);
        }
        return text.length() > limit ? text.substring(0, limit) + "..." : text;
    }

    /** An object with no text of its own shows its fields if it is the learner's, and else just what it is. */
    private static String objectText(Object value, int limit) {
        Class<?> type = value.getClass();
        String own = Objects.toString(value.toString());
        if (!own.startsWith(type.getName() + "@") && !own.startsWith(type.getName() + "[")) {
            return own;
        }
        Class<?> named = type.isSynthetic() || type.isAnonymousClass()
                ? type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type.getSuperclass()
                : type;
        if (type.getModule().isNamed() || type.isSynthetic() || limit < 8) {
            return named.getSimpleName();
        }
        StringJoiner fields = new StringJoiner(", ", named.getSimpleName() + " {", "}");
        for (Class<?> owner = type; !owner.getModule().isNamed(); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && fields.length() <= limit) {
                    field.setAccessible(true);
                    try {
                        fields.add(field.getName() + " = " + text(field.get(value), Math.min(LONGEST_ITEM, limit / 2)));
                    } catch (IllegalAccessException e) {
                        throw new IllegalStateException(e);
                    }
                }
            }
        }
        return fields.toString();
    }
}
