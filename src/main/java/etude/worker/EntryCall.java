package etude.worker;

import etude.worker.wire.Request;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a submission and calls its main or its exercise method. Static fields start fresh at every call. */
final class EntryCall {
    private final Request.LoadSubmission submission;

    /** The method that resets a class which may be kept. */
    private volatile @Nullable Method restart;

    EntryCall(Request.LoadSubmission submission) {
        this.submission = submission;
    }

    @Nullable
    Object invoke(List<Object> arguments, List<String> commandLine) throws ReflectiveOperationException {
        Class<?> entry = initialisedEntry();
        Method method;
        Object[] values = arguments.toArray();
        if (arguments.isEmpty()) {
            method = mainOf(entry);
            values = method.getParameterCount() == 0 ? values : new Object[] {commandLine.toArray(new String[0])};
        } else {
            Class<?>[] types = new Class<?>[values.length];
            for (int i = 0; i < types.length; i++) {
                types[i] = values[i] instanceof Integer ? int.class : values[i].getClass();
            }
            method = methodOf(entry, submission.entryMethod(), types);
        }
        method.setAccessible(true);
        Object receiver = null;
        if (!Modifier.isStatic(method.getModifiers())) {
            Constructor<?> constructor = entry.getDeclaredConstructor();
            constructor.setAccessible(true);
            receiver = constructor.newInstance();
        }
        return method.invoke(receiver, values);
    }

    private Class<?> initialisedEntry() throws ReflectiveOperationException {
        Method reset = restart;
        Class<?> entry = reset != null
                ? reset.getDeclaringClass()
                : new LearnerLoader().add(submission.classes()).loadClass(submission.entryClass());
        Thread.currentThread().setContextClassLoader(entry.getClassLoader());
        // As under java, the class that is started is initialised even if it inherits its main.
        Class.forName(entry.getName(), true, entry.getClassLoader());
        if (reset == null && submission.restartable()) {
            reset = entry.getDeclaredMethod(Request.LoadSubmission.RESTART);
            reset.setAccessible(true);
            restart = reset;
        }
        if (reset != null) {
            reset.invoke(null);
        }
        return entry;
    }

    private static Method mainOf(Class<?> entry) throws NoSuchMethodException {
        try {
            return methodOf(entry, "main", String[].class);
        } catch (NoSuchMethodException withoutArguments) {
            return methodOf(entry, "main");
        }
    }

    private static Method methodOf(Class<?> type, String name, Class<?>... parameters) throws NoSuchMethodException {
        try {
            return type.getDeclaredMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            if (type.getSuperclass() == null) {
                throw e;
            }
            return methodOf(type.getSuperclass(), name, parameters);
        }
    }
}
