package etude.engine;

import etude.text.BadInput;
import etude.text.InternalFailure;
import etude.text.Message;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work whose failure must cost nothing but its own result, such as the search for a wrong line after a verdict. */
public final class OptionalWork {
    private OptionalWork() {}

    /** The result, or what {@code instead} makes of the reason why there is none. Only Ctrl-C gets through. */
    public static <T> T attempt(Supplier<T> work, Function<Message, T> instead) {
        try {
            return work.get();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (BadInput fault) {
            return instead.apply(fault.reason());
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError fault) {
            // javac fails with an AssertionError.
            return instead.apply(Message.of("cli.own-failure", InternalFailure.describe(fault)));
        }
    }
}
