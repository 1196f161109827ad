package etude.worker.value;

import etude.worker.wire.ExpressionCall;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Values as text, read from their fields and never through the learner's methods. A JDK collection may
 * call one all the same, a comparator for instance; {@link #refuseIfInspecting} then refuses to start it.
 */
public final class ValueText {
    private static final int SHORT = 60;
    private static final Set<Class<?>> PLAIN = Set.of(
            Integer.class,
            Long.class,
            Short.class,
            Byte.class,
            Double.class,
            Float.class,
            Boolean.class,
            AtomicInteger.class,
            AtomicLong.class,
            AtomicBoolean.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            BitSet.class,
            BigDecimal.class);

    /** The thread that is now looking into a collection. */
    private static @Nullable Thread inspecting;

    /** Thrown in place of running the learner's code. */
    private static final class WouldRunLearnersCode extends RuntimeException {
        WouldRunLearnersCode() {
            super(null, null, false, false);
        }
    }

    private ValueText() {}

    public static void refuseIfInspecting() {
        if (inspecting == Thread.currentThread()) {
            throw new WouldRunLearnersCode();
        }
    }

    /** Gives {@code otherwise} if the look fails, or would need the learner's code. */
    public static <T> T guarded(Supplier<T> look, T otherwise) {
        Thread outer = inspecting;
        inspecting = Thread.currentThread();
        try {
            return look.get();
        } catch (RuntimeException | Error unreadable) {
            // The step counter comes before that refusal, and throws an Error once the run has ended.
            return otherwise;
        } finally {
            inspecting = outer;
        }
    }

    public static String of(@Nullable Object value) {
        return of(value, SHORT);
    }

    public static String of(@Nullable Object value, int limit) {
        if (value == null || value instanceof Long || value instanceof Integer || value instanceof Double) {
            return String.valueOf(value);
        }
        String text = guarded(() -> whole(value, limit), typeNameOf(value));
        return text.length() > limit + 20 ? text.substring(0, limit) + "…" : text;
    }

    private static String whole(Object value, int limit) {
        if (PLAIN.contains(value.getClass())
                || (value.getClass() == BigInteger.class && ((BigInteger) value).bitLength() < 4096)) {
            return value.toString();
        } else if (value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer) {
            CharSequence text = (CharSequence) value;
            return '"'
                    + text.subSequence(0, Math.min(limit, text.length()))
                            .toString()
                            .replace("\n", "\\n")
                    + (text.length() > limit ? "…" : "")
                    + '"';
        } else if (value instanceof Character) {
            return "'" + value.toString().replace("\n", "\\n") + "'";
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Map.Entry<?, ?> entry && isJdk(value.getClass())) {
            return of(entry.getKey(), limit / 2) + "=" + of(entry.getValue(), limit / 2);
        } else if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? "Optional[" + of(optional.get(), limit / 2) + "]" : "Optional.empty";
        }
        int size = sizeOf(value);
        if (size >= 0) {
            StringJoiner items =
                    value instanceof Map ? new StringJoiner(", ", "{", "}") : new StringJoiner(", ", "[", "]");
            Iterator<?> all = itemsOf(value);
            for (int i = 0; i < size && all.hasNext(); i++) {
                if (items.length() > limit - 3) {
                    return items.add("…").toString();
                }
                items.add(of(all.next(), limit / 2));
            }
            return items.toString();
        }
        StringJoiner fields = new StringJoiner(", ", typeNameOf(value) + " {", "}").setEmptyValue(typeNameOf(value));
        for (Field field : limit < 8 ? List.<Field>of() : fieldsOf(value.getClass())) {
            // Inside a collection there is room for the values alone.
            fields.add((limit < SHORT / 2 ? "" : nameOf(field) + " = ") + of(read(field, value), limit / 2));
        }
        return fields.toString();
    }

    private static String typeNameOf(Object value) {
        Class<?> type = value.getClass();
        return type.isHidden() || type.isAnonymousClass()
                ? (type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type.getSuperclass()).getSimpleName()
                : type.getSimpleName();
    }

    public static boolean isJdk(Class<?> type) {
        return type.getModule().isNamed();
    }

    /** Negative unless it is an array, or a collection that can be looked into. */
    public static int sizeOf(@Nullable Object value) {
        if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
            return guarded(() -> value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size(), -1);
        }
        return value != null && value.getClass().isArray() ? Array.getLength(value) : -1;
    }

    /** To be used within {@link #guarded}. */
    public static Iterator<?> itemsOf(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .iterator();
        }
        return value instanceof Map<?, ?> map ? map.entrySet().iterator() : ((Collection<?>) value).iterator();
    }

    public static @Nullable Object itemAt(Object sequence, int index) {
        return sequence instanceof List<?> list ? list.get(index) : Array.get(sequence, index);
    }

    /** An object's fields that the learner declared, with those that an inner class has captured. */
    public static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type;
                owner != null && !isJdk(owner) && !owner.isHidden();
                owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())
                        && (!field.isSynthetic() || field.getName().startsWith(ExpressionCall.CAPTURED))) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    public static String nameOf(Field field) {
        return field.getName().replace(ExpressionCall.CAPTURED, "");
    }

    /** It throws for a static field of a class whose initialiser has failed. */
    public static @Nullable Object read(Field field, @Nullable Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
