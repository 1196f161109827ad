package etude.worker.record;

import etude.worker.value.ValueText;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExpressionCall;
import etude.worker.wire.RecordAnswer;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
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
        // Before super() has run, a constructor has no this yet.
        return !hasThis(frame) || thisOf(frame) != null;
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
        List<@Nullable Object> arguments = new ArrayList<>();
        for (int local : call.locals()) {
            arguments.add(argumentFor(frame, local));
        }
        for (String name : call.captured()) {
            arguments.add(ValueText.read(frame.owner.getDeclaredField(ExpressionCall.CAPTURED + name), thisOf(frame)));
        }
        // The class is an inner one wherever the line has a this.
        return method.invoke(
                constructor.getParameterCount() == 0
                        ? constructor.newInstance()
                        : constructor.newInstance(thisOf(frame)),
                arguments.toArray());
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

    private static boolean hasThis(CallFrame frame) {
        return frame.objects.length > 0 && frame.nameOf(0).equals("this");
    }

    private static @Nullable Object thisOf(CallFrame frame) {
        return hasThis(frame) ? frame.valueOf(0) : null;
    }
}
