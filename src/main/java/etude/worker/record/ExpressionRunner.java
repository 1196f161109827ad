package etude.worker.record;

import etude.worker.value.ValueText;
import etude.worker.wire.CodeMap;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExpressionCall;
import etude.worker.wire.RecordAnswer;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a compiled expression over one call's variables. The learner's methods that it calls take no steps. */
final class ExpressionRunner {
    private static final int LONGEST_TEXT = 400;

    private final ExpressionCall call;
    private @Nullable Constructor<?> constructor;
    private @Nullable Method method;

    ExpressionRunner(ExpressionCall call) {
        this.call = call;
    }

    /** Whether a step that began at this site has the variables that the expression uses. */
    boolean appliesTo(CallFrame frame, int firstSite) {
        if (frame.methodNumber != call.method()) {
            return false;
        }
        for (int local : call.locals()) {
            if (!frame.isInScope(local, firstSite)) {
                return false;
            }
        }
        return true;
    }

    RecordAnswer run(CallFrame frame) {
        frame.recorder.stepAside();
        try {
            Object value = invoke(frame);
            return value instanceof Boolean holds
                    ? new RecordAnswer.TruthValue(holds)
                    : new RecordAnswer.ValueAsText(ValueText.of(value, LONGEST_TEXT), ValueText.sizeOf(value));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error stop && stop.getClass().getName().startsWith("etude.worker.")) {
                // The run itself has been ended.
                throw stop;
            }
            return new RecordAnswer.ThrownException(ExceptionTrace.of(e.getTargetException()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        } finally {
            frame.recorder.resume();
        }
    }

    private @Nullable Object invoke(CallFrame frame) throws ReflectiveOperationException {
        if (method == null || constructor == null) {
            Class<?> type = Class.forName(call.className(), true, frame.owner.getClassLoader());
            constructor = type.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            method = Stream.of(type.getDeclaredMethods())
                    .filter(declared -> declared.getName().equals(ExpressionCall.METHOD))
                    .findFirst()
                    .orElseThrow();
            method.setAccessible(true);
        }
        @Nullable Object[] arguments = new Object[call.locals().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argumentFor(frame, call.locals().get(i));
        }
        // The class is an inner one wherever the line has a this.
        return method.invoke(
                constructor.getParameterCount() == 0
                        ? constructor.newInstance()
                        : constructor.newInstance(thisOf(frame)),
                arguments);
    }

    private static @Nullable Object argumentFor(CallFrame frame, int local) {
        long bits = frame.bits[local];
        return switch (frame.typeOf(local)) {
            case "I" -> Integer.valueOf((int) bits);
            case "S" -> Short.valueOf((short) bits);
            case "B" -> Byte.valueOf((byte) bits);
            default -> frame.valueOf(local);
        };
    }

    private static @Nullable Object thisOf(CallFrame frame) {
        List<CodeMap.Local> locals = frame.method().locals();
        return !locals.isEmpty() && locals.get(0).name().equals("this") ? frame.valueOf(0) : null;
    }
}
