package etude.worker.record;

import etude.worker.value.ValueText;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the variables that a step's line can see. One that another hides gets the longer name that Java gives it. */
final class Scope {
    /**
     * One variable.
     *
     * @param owner the method of a local; empty for a field
     * @param holder what it belongs to: a frame, an object, or the class of a static field
     */
    record NamedValue(String owner, @Nullable Object value, Object holder) {}

    private final CallFrame frame;
    private final Map<String, NamedValue> values = new LinkedHashMap<>();

    private Scope(CallFrame frame) {
        this.frame = frame;
    }

    /** The locals, and then the fields of each class around the line, from the innermost out. */
    static Map<String, NamedValue> of(CallFrame frame, Collection<Integer> locals) {
        Scope scope = new Scope(frame);
        Object self = null;
        for (int local : locals) {
            String name = frame.nameOf(local);
            if (name.equals("this")) {
                self = frame.valueOf(local);
            } else {
                scope.values.put(name, new NamedValue(frame.method().name(), frame.valueOf(local), frame));
            }
        }
        for (Class<?> type = frame.owner; type != null; type = type.getEnclosingClass()) {
            if (self != null) {
                scope.addFields(type, self);
                self = outerObjectOf(type, self);
            }
            scope.addStaticFields(type);
        }
        return scope.values;
    }

    private void addFields(Class<?> type, Object self) {
        String prefix = type == frame.owner ? "" : type.getSimpleName() + ".";
        for (Field field : ValueText.fieldsOf(type)) {
            String name = ValueText.nameOf(field);
            NamedValue hiding = values.get(name);
            boolean isHiddenByOwnField =
                    values.containsKey(prefix + "this." + name) || (hiding != null && hiding.holder == self);
            values.putIfAbsent(
                    hiding == null ? name : prefix + (isHiddenByOwnField ? "super." : "this.") + name,
                    new NamedValue("", ValueText.read(field, self), self));
        }
    }

    private static @Nullable Object outerObjectOf(Class<?> type, Object self) {
        for (Field field : type.getDeclaredFields()) {
            if (field.isSynthetic() && field.getName().startsWith("this$")) {
                return ValueText.read(field, self);
            }
        }
        return null;
    }

    private void addStaticFields(Class<?> type) {
        for (Class<?> owner = type; owner != null && !ValueText.isJdk(owner); owner = owner.getSuperclass()) {
            for (Field field : isInitialised(owner) ? owner.getDeclaredFields() : new Field[0]) {
                if (Modifier.isStatic(field.getModifiers()) && !field.isEnumConstant() && !field.isSynthetic()) {
                    addStaticField(field);
                }
            }
        }
    }

    private void addStaticField(Field field) {
        Class<?> owner = field.getDeclaringClass();
        String name = field.getName();
        NamedValue hiding = values.get(name);
        try {
            // A nested class that extends its outer one meets that class's fields twice.
            if (hiding == null || hiding.holder != owner) {
                values.putIfAbsent(
                        hiding == null ? name : owner.getSimpleName() + "." + name,
                        new NamedValue("", ValueText.read(field, null), owner));
            }
        } catch (LinkageError initialiserFailed) {
            // The JVM gives no value from such a class.
        }
    }

    /** To read a static field of any other class would run its initialiser. */
    private boolean isInitialised(Class<?> type) {
        for (Class<?> entered : frame.recorder.enteredClasses) {
            if (entered == type || (entered != null && !type.isInterface() && type.isAssignableFrom(entered))) {
                return true;
            }
        }
        return false;
    }
}
